import { isConnected, isParsed } from '../../core/base/dom.js';
import { Fault } from '../../core/base/errors.js';
import { addCollector, requestFlush } from '../../core/base/scheduler.js';

const MAX_DEPTH = 100;
/** Instances this close to the top all render in one round. */
const SHALLOW = 3;
/** Deeper ones render so many at a time, newest first, so a definition that holds itself twice meets the limit before it multiplies. */
const DEEP_PER_ROUND = 64;

export interface Nested {
  readonly element: Element;
  readonly outer: Nested | undefined;
  /** `tree` is shared by all instances under one outermost instance. */
  nesting: { depth: number; tree: { isRunaway: boolean } } | undefined;
  render(): void;
  report(error: unknown): void;
}

let arrivals: Nested[] = [];
const deep: Nested[] = [];

/** Renders an instance once the parser has given it its children or its declarative shadow root. */
export function renderSoon(instance: Nested): void {
  arrivals.push(instance);
  addCollector('definitive', renderDue);
  void requestFlush();
}

function renderDue(): boolean {
  const present = arrivals.filter(({ element }) => isConnected(element));
  const shallow: Nested[] = [];
  arrivals = [];
  for (const instance of present) {
    if (!isParsed(instance.element)) arrivals.push(instance);
    else (nestingOf(instance).depth > SHALLOW ? deep : shallow).push(instance);
  }
  const due = shallow.concat(deep.splice(-DEEP_PER_ROUND));
  for (const instance of due) {
    const { depth, tree } = nestingOf(instance);
    if (tree.isRunaway || !isConnected(instance.element)) continue;
    tree.isRunaway = depth > MAX_DEPTH;
    if (tree.isRunaway)
      instance.report(new Fault('limit', `definitions are nested over ${MAX_DEPTH} deep`));
    else instance.render();
  }
  return due.length > 0;
}

function nestingOf(instance: Nested): NonNullable<Nested['nesting']> {
  if (!instance.nesting) {
    const { outer } = instance;
    const { depth, tree } = outer ? nestingOf(outer) : { depth: 0, tree: { isRunaway: false } };
    instance.nesting = { depth: depth + 1, tree };
  }
  return instance.nesting;
}
