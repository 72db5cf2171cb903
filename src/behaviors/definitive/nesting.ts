import { isConnected, isParsed } from '../../core/dom/index.js';
import { fail } from '../../core/messages/index.js';
import { addCollector, afterFlush, requestFlush } from '../../core/updates/index.js';

const MAX_DEPTH = 100;
/** An instance is deep when it stands inside this many of its own tag. */
const DEEP = 3;
/** Deep ones render so many at a time, newest first, so a definition that holds itself twice meets the limit before it multiplies. */
const DEEP_PER_ROUND = 64;
/** Few real trees go further, and each instance there is costly, so they render one at a time. */
const VERY_DEEP = 16;

interface Nesting {
  /** Those of the instances around it, then its own. */
  tags: string[];
  /** The tags that met the limit in this update, under the same outermost instance. */
  runaways: Set<string>;
}

export interface Nested {
  readonly element: Element;
  readonly outer: Nested | undefined;
  nesting: Nesting | undefined;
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
    else (isDeep(instance) ? deep : shallow).push(instance);
  }
  const isBusy = shallow.length + deep.length > 0;
  shallow.forEach(renderWithinLimit);
  for (let room = DEEP_PER_ROUND; room && deep.length;) {
    const instance = deep.pop()!;
    if (renderWithinLimit(instance))
      room = nestingOf(instance).tags.length > VERY_DEEP ? 0 : room - 1;
  }
  return isBusy;
}

/** Tells whether the instance still needed rendering. */
function renderWithinLimit(instance: Nested): boolean {
  const { element } = instance;
  const { tags, runaways } = nestingOf(instance);
  if (runaways.has(element.localName) || !isConnected(element)) return false;
  try {
    if (tags.length > MAX_DEPTH) {
      runaways.add(element.localName);
      afterFlush(() => runaways.clear());
      fail('limit', `definitions are nested over ${MAX_DEPTH} deep`);
    }
    instance.render();
  } catch (error) {
    instance.report(error);
  }
  return true;
}

function isDeep(instance: Nested): boolean {
  return nestingOf(instance).tags.filter((tag) => tag === instance.element.localName).length > DEEP;
}

function nestingOf(instance: Nested): Nesting {
  if (!instance.nesting) {
    const { outer } = instance;
    const { tags, runaways } = outer ? nestingOf(outer) : { tags: [], runaways: new Set<string>() };
    instance.nesting = { tags: [...tags, instance.element.localName], runaways };
  }
  return instance.nesting;
}
