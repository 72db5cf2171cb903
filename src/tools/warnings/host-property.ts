import { type Data, getOrCreate } from '../../core/base/index.js';
import { rootOf } from '../../core/dom/index.js';
import { describeElement, quote } from '../../core/messages/index.js';
import { beginsLikeJson } from '../../core/config/index.js';
import { From, type Source, sourcesIn } from '../../core/expression/index.js';
import {
  type BehaviorView,
  compileWritten,
  isInScope,
  namesAround,
  scopesAround,
} from '../../core/inspection/index.js';
import { logicHint } from '../diagnosis/expressions.js';
import { callHint, describeUndeclared, habitHint, isForeign } from '../diagnosis/globals.js';
import { nearest } from '../diagnosis/nearest.js';
import { propertiesWrittenTo } from './host-writes.js';
import { propertiesOf } from './names.js';
import { reviewOf } from './review.js';
import { warn } from './warn.js';

/** By the area searched, since all the rows of a list may ask. It lasts for one batch of reviews. */
const writtenIn = new Map<Node, Set<string>>();

/** For a name that no scope or row has. There may be no host either. */
export function reviewHostProperty(
  behavior: BehaviorView,
  source: Source,
  host: Element | undefined,
): void {
  const name = source.path?.[0];
  const { on, onSet, skipInit, eventPath } = source.timing ?? {};
  // A binding that names its own occasion expects the value to come later.
  if (!name || on || onSet || skipInit || eventPath) return;
  const declared = host ? propertiesOf(host) : [];
  if (declared.includes(name) || (host && name in HTMLElement.prototype)) return;
  if ((host as Data | undefined)?.[name] !== undefined) return;
  if (isWrittenByMarkup(behavior.element, host, name)) return;
  const meant = nearest(name, [...namesAround(behavior.element), ...declared]);
  const { text } = behavior;
  const habit = habitHint(source, text);
  if (habit && (!meant || isForeign(source, text)))
    return warn(behavior, describeUndeclared(source), habit);
  const advice = meant
    ? `Did you mean "${meant}"?`
    : (callHint(source) ?? `Give the ${host ? 'property' : 'name'} a first value.`);
  const problem =
    host && !isInScope(behavior.element)
      ? `the host ${describeElement(host)} has no property ${quote(name)}`
      : `nothing declares ${quote(name)}`;
  warn(behavior, problem, advice + hintFor(behavior, source));
}

function isWrittenByMarkup(reader: Element, host: Element | undefined, name: string): boolean {
  const outermost = host ?? scopesAround(reader).at(-1)?.element;
  const area = outermost && rootOf(outermost) === rootOf(reader) ? outermost : rootOf(reader);
  if (!writtenIn.size) queueMicrotask(() => writtenIn.clear());
  return getOrCreate(writtenIn, area, () => propertiesWrittenTo(host, area)).has(name);
}

/** For a source that was written as a phrase, which its author may have meant as logic or as text. */
export function hintFor(behavior: BehaviorView, source: Source): string {
  const written = reviewOf(behavior).phrases.find((phrase) => isPhraseFor(phrase, source));
  const logic = logicHint(written ?? source.query ?? '');
  if (logic) return ` ${logic}`;
  if (!written || source.from !== From.Declared) return '';
  return beginsLikeJson(behavior.text) || behavior.enhanceOptions
    ? ` For literal text, write {"val": ${JSON.stringify(written)}}.`
    : ' Literal text needs quotes.';
}

function isPhraseFor(text: string, { from, path }: Source): boolean {
  try {
    const { expression, text: asExpression } = compileWritten(text);
    const [first] = sourcesIn(expression);
    return !asExpression && from === From.Declared && first?.path?.join() === path?.join();
  } catch {
    // The behavior still runs on its earlier options.
    return false;
  }
}
