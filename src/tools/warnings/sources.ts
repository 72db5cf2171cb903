import { drain } from '../../core/base/collections.js';
import { isConnected, native } from '../../core/base/dom.js';
import { quote } from '../../core/base/errors.js';
import { hiddenRangeAround } from '../../core/base/ownership.js';
import type { Instance } from '../../core/registry/instance.js';
import { type Binding, From } from '../../core/resolver/compile.js';
import type { Connection } from '../../core/resolver/connection.js';
import { awaitedTag, whenDefined } from '../../core/watching/definitions.js';
import { literalHint, reviewHostProperty } from './host-property.js';
import { warn } from './warn.js';

/** Milliseconds that scripts get to supply a source or a property, once the page has loaded. */
const GRACE = 250;

const waiting = new Set<Instance>();
/** A source that was there once may come and go. */
const hadSource = new WeakSet<Connection>();

export function reviewSourcesLater(instance: Instance): void {
  if (!waiting.size) queueMicrotask(startTimers);
  waiting.add(instance);
}

/** A binding in a hidden branch, or in a row, may be read long after it was configured. */
export function noteRead({
  subscriber,
  connection,
}: {
  subscriber: Instance;
  connection: Connection;
}): void {
  if (connection.source) hadSource.add(connection);
  if (!connection.hasValue) reviewSourcesLater(subscriber);
}

function startTimers(): void {
  const batch = drain(waiting);
  const pages = new Set(batch.map(pageOf));
  for (const page of pages) {
    const instances = batch.filter((instance) => pageOf(instance) === page);
    whenLoaded(page, () => setTimeout(() => instances.forEach(reviewSources), GRACE));
  }
}

function pageOf({ element }: Instance): Document {
  return native(element).ownerDocument;
}

function whenLoaded(page: Document, action: () => void): void {
  if (page.readyState === 'complete') action();
  else page.addEventListener('readystatechange', () => whenLoaded(page, action), { once: true });
}

function reviewSources(instance: Instance): void {
  const { element, connections = [] } = instance;
  if (!isConnected(element) || hiddenRangeAround(element)) return;
  for (const connection of connections.flatMap((one) => [one, one['operand']])) {
    if (connection?.hasValue === false) reviewConnection(instance, connection);
  }
}

function reviewConnection(instance: Instance, connection: Connection): void {
  const { binding, source } = connection;
  if (!source) {
    if (!hadSource.has(connection)) warn(instance, ...describeMissing(instance, binding));
  } else if (binding.from === From.Host) {
    // The class may be on its way, and bring the property.
    if (awaitedTag(source))
      instance.onRelease(whenDefined(source as Element, () => reviewSourcesLater(instance)));
    else reviewHostProperty(instance, binding, source as Element);
  }
}

function describeMissing(instance: Instance, binding: Binding): [string, string] {
  const query = quote(binding.query);
  const check =
    'Check the spelling. A binding never looks outside its own document or shadow root.';
  switch (binding.from) {
    case From.Host:
      return [
        `there is no host to read ${quote(binding.path?.join('.') ?? 'value')} from`,
        `Wrap it in a custom element or in data-is-hostish.${literalHint(instance, binding)}`,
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
