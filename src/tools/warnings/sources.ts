import { isConnected, isElement } from '../../core/dom/index.js';
import { quote } from '../../core/messages/index.js';
import { pausedRangeAround } from '../../core/ownership/index.js';
import { From, Op, type Source } from '../../core/expression/index.js';
import { awaitedTag, whenDefined } from '../../core/watching/index.js';
import {
  type Connection,
  type Reading,
  asScope,
  declarersAround,
} from '../../core/resolver/index.js';
import { type Instance, instanceOf } from '../../core/registry/index.js';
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

const waiting = new Set<Instance>();
/** A source that was there once may come and go. */
const hadSource = new WeakSet<Reading>();

export function reviewSourcesLater(instance: Instance): void {
  if (waiting.has(instance)) return;
  if (!waiting.size) queueMicrotask(() => waiting.clear());
  waiting.add(instance);
  afterGrace(instance.element, () => reviewSources(instance));
}

/** A binding in a hidden branch, or in a row, may be read long after it was configured. */
export function noteRead({
  subscriber,
  connection,
}: {
  subscriber: Instance;
  connection: Connection;
}): void {
  const { readings, value, binding } = connection;
  for (const reading of readings) {
    if (reading.owner) hadSource.add(reading);
    noteValueRead(reading.source, reading.owner);
  }
  const isSuspect = ({ hasValue, source, owner }: Reading) =>
    !hasValue || mayHaveSlip(source, owner);
  if (subscriber.definition.name === 'be-repeated' || readings.some(isSuspect))
    reviewSourcesLater(subscriber);
  // be-bound is about to make what it names. A bare field's name is the server's to choose.
  if (subscriber.definition.name === 'be-bound' && subscriber.text) {
    for (const { source, owner } of readings) {
      if (source.mayDeclare && asScope(owner)) reviewUse(subscriber, source, owner);
      reviewPath(subscriber, source, owner);
      reviewFieldPath(subscriber, source, owner);
    }
  }
  const isJoined = binding.expression.op === Op.Apply && typeof value === 'string';
  if (
    subscriber.definition.name === 'be-observant' &&
    (isJoined ? /\bNaN\b/.test(value) : Number.isNaN(value))
  ) {
    const advice =
      "Arithmetic needs numbers. + joins text only when one side is in quotes, as in first + ' ' + last.";
    warn(subscriber, 'a binding gives NaN', advice);
  }
}

interface Located {
  element: Element;
  behavior: string;
  source: Source;
  owner: object | null | undefined;
}

/** To an expression what is missing is only `undefined`, so its action would do nothing, in silence. */
export function noteLocated({ element, behavior, source, owner }: Located): void {
  const instance = instanceOf(element, behavior);
  if (!instance) return;
  if (!owner && source.query) return warn(instance, ...describeMissing(instance, source));
  const own = describeIfOwn(instance, source, owner);
  if (own) return warn(instance, ...own);
  if (isLacking(instance, source, owner) && !isInBrokenScope(element))
    reviewHostProperty(instance, source, owner as Element | undefined);
  reviewUse(instance, source, owner);
  reviewPath(instance, source, owner);
}

/** Whether an action's name, if missing, is more than a value that is yet to come. */
function isLacking({ text = '' }: Instance, source: Source, owner: Located['owner']): boolean {
  const { from, path, fallback, mayDeclare, isCalled } = source;
  if (from !== From.Host || fallback || mayDeclare || (owner && !isElement(owner))) return false;
  if (isForeign(source, text)) return true;
  // A host that lacks a method gives an error.
  return !owner && !!(isCalled ?? habitHint(source, text)) && !text.includes(`${path![0]}?.`);
}

function reviewSources(instance: Instance): void {
  const { element, connections = [] } = instance;
  if (!isConnected(element) || pausedRangeAround(element)) return;
  // Microdata that stays as it was sent is no mistake.
  if (instance.definition.name === 'be-sharing') return reviewShared(instance);
  const { slip } = reviewOf(instance);
  // Sentences that cannot be read at all have had an error, and make no connections.
  if (slip && connections.length) return warn(instance, slip.message, slip.suggestion);
  reviewHostish(instance);
  reviewLiterals(instance);
  reviewSelectors(instance);
  reviewTransform(instance);
  reviewKeptNames(instance);
  reviewArrows(instance);
  for (const reading of connections.flatMap(({ readings }) => readings)) {
    reviewPath(instance, reading.source, reading.owner);
    if (!reading.hasValue && !reading.source.fallback) reviewReading(instance, reading);
  }
}

function reviewReading(instance: Instance, reading: Reading): void {
  const { owner, source } = reading;
  const scope = asScope(owner);
  const own = describeIfOwn(instance, source, owner);
  if (source.from === From.Host && isInBrokenScope(instance.element)) return;
  if (scope?.awaited) warnOfAwaited(scope);
  else if (own && !awaitedTag(owner)) warn(instance, ...own);
  else if (!owner && source.from === From.Host && declarersAround(instance.element).length) {
    if (!hadSource.has(reading)) reviewHostProperty(instance, source, undefined);
  } else if (!owner) {
    if (!hadSource.has(reading)) warn(instance, ...describeMissing(instance, source));
    // Its class may show that the name was meant as its own.
    if (awaitedTag(instance.element))
      instance.onRelease(whenDefined(instance.element, () => reviewSourcesLater(instance)));
  } else if (source.from === From.Host && isElement(owner)) {
    // The class may be on its way, and bring the property.
    if (awaitedTag(owner))
      instance.onRelease(whenDefined(owner, () => reviewSourcesLater(instance)));
    else reviewHostProperty(instance, source, owner);
  }
}

function describeMissing(instance: Instance, source: Source): [string, string] {
  const query = quote(source.query);
  const hint = hintFor(instance, source);
  const habit = habitHint(source, instance.text ?? '');
  const check = `Check the spelling. A binding never looks outside its own document or shadow root.${hint}`;
  switch (source.from) {
    case From.Host:
      if (habit) return [describeUndeclared(source), habit];
      return [
        `there is no host to read ${quote(source.path?.join('.') ?? 'value')} from`,
        callHint(source) ??
          `Declare it in be-scoped, or wrap it in a custom element or in data-is-hostish.${hint}`,
      ];
    case From.Row:
      return ['it reads from a row, but is in none', 'Use $item and $index inside be-repeated.'];
    case From.Name:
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
