// This module decides when instances render. A definition may use its own tag, so the order and the
// limits here keep endless recursion from freezing the page.
import { isConnected, isParsed } from '../../core/dom/index.js';
import { fail } from '../../core/messages/index.js';
import { addCollector, afterFlush, requestFlush } from '../../core/updates/index.js';

const MAX_DEPTH = 100;
/** An instance counts as deep when it is inside at least this many instances of its own tag. */
const DEEP = 3;
/**
 * The number of deep instances that render in one round, newest first. A definition that contains
 * its own tag twice then reaches `MAX_DEPTH` before its instances multiply.
 */
const DEEP_PER_ROUND = 64;
/**
 * Beyond this depth, only one deep instance renders in each round. Few real trees are deeper, and
 * each instance there is costly.
 */
const VERY_DEEP = 16;

interface Nesting {
  /** The tag names of the instances around this instance, outermost first, and then its own. */
  tags: string[];
  /** The tags that have exceeded `MAX_DEPTH` in this flush, under the same outermost instance. */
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

/** Renders an instance once the HTML parser has added its children or declarative shadow root. */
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

/**
 * Renders an instance, or reports that it is nested too deeply. Returns false if the instance was
 * skipped, because it has left the page or its tag has already exceeded the limit.
 */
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
    const { tags, runaways }: Nesting = outer
      ? nestingOf(outer)
      : { tags: [], runaways: new Set<string>() };
    instance.nesting = { tags: [...tags, instance.element.localName], runaways };
  }
  return instance.nesting;
}
