import { type Data, getOrCreate } from '../../core/base/collections.js';
import { rootOf } from '../../core/base/dom.js';
import { describe, quote } from '../../core/base/errors.js';
import type { Instance } from '../../core/registry/instance.js';
import { type Binding, From, compileBinding } from '../../core/resolver/compile.js';
import { nearest } from '../diagnosis/nearest.js';
import { propertiesWrittenTo } from './host-writes.js';
import { reviewOf } from './review.js';
import { warn } from './warn.js';

/** By scope, since all the rows of a list may ask. It lasts for one batch of reviews. */
const writtenIn = new Map<Node, Set<string>>();

export function reviewHostProperty(instance: Instance, binding: Binding, host: Element): void {
  const name = binding.path?.[0];
  // A binding that names its own occasion expects the value to come later.
  if (!name || binding.on || binding.onSet || binding.skipInit || binding.eventPath) return;
  const declared = propertiesOf(host);
  if (declared.includes(name) || name in HTMLElement.prototype) return;
  if ((host as Element & Data)[name] !== undefined) return;
  if (isWrittenByMarkup(instance.element, host, name)) return;
  const meant = nearest(name, declared);
  const advice = meant ? `Did you mean "${meant}"?` : 'Give the property a first value.';
  warn(
    instance,
    `the host ${describe(host)} has no property ${quote(name)}`,
    advice + literalHint(instance, binding),
  );
}

function isWrittenByMarkup(reader: Element, host: Element, name: string): boolean {
  const scope = rootOf(host) === rootOf(reader) ? host : rootOf(reader);
  if (!writtenIn.size) queueMicrotask(() => writtenIn.clear());
  return getOrCreate(writtenIn, scope, () => propertiesWrittenTo(host, scope)).has(name);
}

/** For a binding that was written as a string, which its author may have meant as text. */
export function literalHint(instance: Instance, { path }: Binding): string {
  const written = reviewOf(instance).phrases.find((phrase) => hostPathOf(phrase) === path?.join());
  return written ? ` For literal text, write {"val": ${JSON.stringify(written)}}.` : '';
}

function hostPathOf(phrase: string): string | null {
  try {
    const { from, path } = compileBinding(phrase);
    return from === From.Host ? path!.join() : null;
  } catch {
    // The behavior still runs on its earlier options.
    return null;
  }
}

/** `in` cannot tell, since watching a property puts it on a prototype that belongs to no class. */
function propertiesOf(host: Element): string[] {
  const names = Object.getOwnPropertyNames(host);
  for (
    let at: object | null = host;
    (at = Reflect.getPrototypeOf(at)) && at !== HTMLElement.prototype;
  ) {
    if (Object.hasOwn(at, 'constructor')) names.push(...Object.getOwnPropertyNames(at));
  }
  return names;
}
