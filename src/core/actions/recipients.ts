import type { Data } from '../base/index.js';
import { closest, native, rootOf, shadowHostOf } from '../dom/index.js';
import { fail, quote } from '../messages/index.js';
import type { Site } from '../ownership/index.js';
import { expectSelector, expectString } from '../config/index.js';
import { searchUpward } from '../resolver/index.js';

type Find = (site: Site) => Element | null | undefined;
/** Finds the element that an action applies to, and throws if there is none. */
export type Recipient = (site: Site) => Element;

/** Maps each option that takes a selector to the function that finds its recipient. */
const BY_SELECTOR: Record<string, (site: Site, selector: string) => ReturnType<Find>> = {
  toClosest: ({ element }, selector) => closest(element, selector),
  toNearestUpMatch: ({ element }, selector) => searchUpward(element, selector),
  tocoho: ({ element, context }, selector) => closest(element, selector) ?? context.hosts[0],
};

export const NO_HOST =
  'there is no host: wrap it in a custom element or in data-is-hostish, or declare the name in be-scoped';
export const toHost = required(({ context }) => context.hosts[0], NO_HOST);

/** Compiles `toSelf`, `toClosest` and the like. Returns `undefined` if the action has none. */
export function compileRecipient(options: Data): Recipient | undefined {
  if (options.toSelf) return ({ element }) => element;
  for (const [option, find] of Object.entries(BY_SELECTOR)) {
    if (options[option] === undefined) continue;
    const selector = expectSelector(options[option], option);
    return required((site) => find(site, selector), `${option} finds no ${quote(selector)}`);
  }
  if (options.toUpShadow === undefined) return undefined;
  const address = expectString(options.toUpShadow, 'toUpShadow');
  return required(
    ({ element }) => followAddress(element, address),
    `toUpShadow finds no ${quote(address)}`,
  );
}

function required(find: Find, message: string): Recipient {
  return (site) => find(site) ?? fail('missing-target', message);
}

/**
 * Finds an element by an address like `../id`. `..` leaves a shadow root, and `/` is the document.
 */
function followAddress(element: Element, address: string): ReturnType<Find> {
  const steps = address.split('/');
  const id = steps.pop()!;
  let root = rootOf(element);
  for (const step of steps) {
    if (step === '') root = native(element).ownerDocument;
    if (step !== '..') continue;
    const host = shadowHostOf(root);
    if (!host) return undefined;
    root = rootOf(host);
  }
  return root.getElementById(id);
}
