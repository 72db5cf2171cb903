import type { Data } from '../base/index.js';
import { closest, native, rootOf, shadowHostOf } from '../dom/index.js';
import { fail, quote } from '../messages/index.js';
import type { Site } from '../ownership/index.js';
import { expectSelector, expectString } from '../config/index.js';
import { searchUpward } from '../resolver/index.js';

type Find = (site: Site) => Element | null | undefined;
export type Recipient = (site: Site) => Element;

/** How each option finds its recipient, given a selector. */
const BY_SELECTOR: Record<string, (site: Site, selector: string) => ReturnType<Find>> = {
  toClosest: ({ element }, selector) => closest(element, selector),
  toNearestUpMatch: ({ element }, selector) => searchUpward(element, selector),
  tocoho: ({ element, context }, selector) => closest(element, selector) ?? context.hosts[0],
};

export const NO_HOST =
  'there is no host: wrap it in a custom element or in data-is-hostish, or declare the name in be-scoped';
export const toHost = required(({ context }) => context.hosts[0], NO_HOST);

/** `undefined` when the action names no recipient. */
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

function required(find: Find, complaint: string): Recipient {
  return (site) => find(site) ?? fail('missing-target', complaint);
}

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
