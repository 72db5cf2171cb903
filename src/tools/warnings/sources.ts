import { getOrCreate } from '../../core/base/index.js';
import { isConnected } from '../../core/dom/index.js';
import { quote } from '../../core/messages/index.js';
import { From, Op, type Source } from '../../core/expression/index.js';
import {
  type BehaviorView,
  type BindingView,
  type SourceView,
  awaitedTag,
  behaviorOn,
  seesNames,
  whenDefined,
} from '../../core/inspection/index.js';
import { callHint, describeUndeclared, habitHint, isForeign } from '../diagnosis/globals.js';
import { noteValueRead } from './custom-values.js';
import { afterGrace } from './grace.js';
import { hintFor, reviewHostProperty } from './host-property.js';
import { describeIfOwn, reviewHostish } from './hosts.js';
import { reviewLiterals } from './literals.js';
import {
  isInBrokenScope,
  mayHaveSlip,
  reviewArrows,
  reviewFieldPath,
  reviewKeptNames,
  reviewPath,
  reviewShared,
  reviewTransform,
  reviewUse,
  warnOfAwaited,
} from './names.js';
import { reviewOf } from './review.js';
import { reviewSelectors } from './transforms.js';
import { warn } from './warn.js';

/** By element: the behaviors that have asked for a review in this task, which need only one. */
const waiting = new Map<Element, Set<string>>();

export function reviewSourcesLater({ element, name }: BehaviorView): void {
  if (!waiting.size) queueMicrotask(() => waiting.clear());
  const names = getOrCreate(waiting, element, () => new Set());
  if (names.has(name)) return;
  names.add(name);
  // The behavior may have other options by then, or be gone.
  afterGrace(element, () => {
    const current = behaviorOn(element, name);
    if (current) reviewSources(current);
  });
}

/** A binding in a hidden branch, or in a row, may be read long after it was configured. */
export function noteEvaluated(
  { sources, value, expression }: BindingView,
  behavior: BehaviorView | undefined,
): void {
  sources.forEach(noteValueRead);
  if (!behavior) return;
  const isSuspect = (found: SourceView) => !found.history?.hasHadValue || mayHaveSlip(found);
  if (behavior.name === 'be-repeated' || sources.some(isSuspect)) reviewSourcesLater(behavior);
  // be-bound is about to make what it names. A bare field's name is the server's to choose.
  if (behavior.name === 'be-bound' && behavior.text) {
    for (const found of sources) {
      if (found.source.mayDeclare && found.scope) reviewUse(behavior, found);
      reviewPath(behavior, found);
      reviewFieldPath(behavior, found);
    }
  }
  const isJoined = expression.op === Op.Apply && typeof value === 'string';
  if (
    behavior.name === 'be-observant' &&
    (isJoined ? /\bNaN\b/.test(value) : Number.isNaN(value))
  ) {
    const advice =
      "Arithmetic needs numbers. + joins text only when one side is in quotes, as in first + ' ' + last.";
    warn(behavior, 'a binding gives NaN', advice);
  }
}

/** To an expression what is missing is only `undefined`, so its action would do nothing, in silence. */
export function noteLocated(found: SourceView, behavior: BehaviorView): void {
  const { source, isFound, element: host } = found;
  if (!isFound && source.query) return warn(behavior, ...describeMissing(behavior, source));
  const own = describeIfOwn(behavior, found);
  if (own) return warn(behavior, ...own);
  if (isLacking(behavior, found) && !isInBrokenScope(behavior.element))
    reviewHostProperty(behavior, source, host);
  reviewUse(behavior, found);
  reviewPath(behavior, found);
}

/** Whether an action's name, if missing, is more than a value that is yet to come. */
function isLacking({ text }: BehaviorView, { source, isFound, element }: SourceView): boolean {
  const { from, path, fallback, mayDeclare, isCalled } = source;
  if (from !== From.Declared || fallback || mayDeclare || (isFound && !element)) return false;
  if (isForeign(source, text)) return true;
  // A host that lacks a method gives an error.
  return !isFound && !!(isCalled ?? habitHint(source, text)) && !text.includes(`${path![0]}?.`);
}

function reviewSources(behavior: BehaviorView): void {
  const { element } = behavior;
  if (!isConnected(element) || behavior.isPaused()) return;
  // Microdata that stays as it was sent is no mistake.
  if (behavior.name === 'be-sharing') return reviewShared(behavior);
  const bindings = behavior.listBindings();
  const { slip } = reviewOf(behavior);
  // Sentences that cannot be read at all have had an error, and make no bindings.
  if (slip && bindings.length) return warn(behavior, slip.message, slip.suggestion);
  reviewHostish(behavior);
  reviewLiterals(behavior);
  reviewSelectors(behavior);
  reviewTransform(behavior);
  reviewKeptNames(behavior);
  reviewArrows(behavior);
  for (const found of bindings.flatMap(({ sources }) => sources)) {
    reviewPath(behavior, found);
    if (!found.history?.hasHadValue && !found.source.fallback) reviewEmptySource(behavior, found);
  }
}

function reviewEmptySource(behavior: BehaviorView, found: SourceView): void {
  const { source, isFound, element: owner, scope, history } = found;
  const own = describeIfOwn(behavior, found);
  // A source that was there once may come and go.
  const wasFound = history?.wasFound;
  if (source.from === From.Declared && isInBrokenScope(behavior.element)) return;
  if (scope?.awaited) warnOfAwaited(scope);
  else if (own && !awaitedTag(owner)) warn(behavior, ...own);
  else if (!isFound && source.from === From.Declared && seesNames(behavior.element)) {
    if (!wasFound) reviewHostProperty(behavior, source, undefined);
  } else if (!isFound) {
    if (!wasFound) warn(behavior, ...describeMissing(behavior, source));
    // Its class may show that the name was meant as its own.
    if (awaitedTag(behavior.element))
      reviewWhenDefined(behavior.element, new WeakRef(behavior.element), behavior.name);
  } else if (source.from === From.Declared && owner) {
    // The class may be on its way, and bring the property.
    if (awaitedTag(owner)) reviewWhenDefined(owner, new WeakRef(behavior.element), behavior.name);
    else reviewHostProperty(behavior, source, owner);
  }
}

/** The reader is held weakly, since it may leave the page while the class never comes. */
function reviewWhenDefined(awaited: Element, reader: WeakRef<Element>, name: string): void {
  whenDefined(awaited, () => {
    const element = reader.deref();
    const behavior = element && behaviorOn(element, name);
    if (behavior) reviewSourcesLater(behavior);
  });
}

function describeMissing(behavior: BehaviorView, source: Source): [string, string] {
  const query = quote(source.query);
  const hint = hintFor(behavior, source);
  const habit = habitHint(source, behavior.text);
  const check = `Check the spelling. A binding never looks outside its own document or shadow root.${hint}`;
  switch (source.from) {
    case From.Declared:
      if (habit) return [describeUndeclared(source), habit];
      return [
        `there is no host to read ${quote(source.path?.join('.') ?? 'value')} from`,
        callHint(source) ??
          `Declare it in be-scoped, or wrap it in a custom element or in data-is-hostish.${hint}`,
      ];
    case From.Row:
      return ['it reads from a row, but is in none', 'Use $item and $index inside be-repeated.'];
    case From.FieldName:
      return [`no control has the name ${query}`, check];
    case From.Id:
      return [`no element has the id ${query}`, check];
    case From.Itemprop:
      return [`no element has the itemprop ${query}`, check];
    case From.Window:
      return [`window has no event target ${query}`, 'Create it before the element appears.'];
    default:
      return [`no source matches ${query}`, check];
  }
}
