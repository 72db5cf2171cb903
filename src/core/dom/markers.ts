import { shared } from '../base/index.js';
import { attributeOf } from './nodes.js';

/** On a hidden element: the inline declarations that hiding replaced, as JSON. */
export const OFF = 'data-switched-off';
/** Followed by an attribute's name: what that attribute was before hiding replaced it. */
export const PARKED = 'data-switched-';
/** A marker restores these and no others. */
export const PARKABLE = ['disabled', 'name', 'type', 'required', 'id', 'slot', 'media'];
/** On each `<mark>` of be-searching, which tells them from the page's own, in a snapshot too. */
export const FOUND = 'data-searching-found';
/** On a scope's element and on what is bound inside it, to be removed by a morph. */
export const SCOPED = 'data-scoped';

/** Lists the classes that a `class` binding has added, so that it can remove them from a snapshot too. */
export const ADDED_CLASSES = 'data-observant-class';

/** Makes any element the host of the markup inside it. */
export const HOSTISH = 'data-is-hostish';

/** The elements whose `hidden` a binding or an action writes, which be-switched must then leave alone. */
export const hiddenByMarkup = shared('hiddenByMarkup', () => new WeakSet<object>());

/** An attribute as the page gave it, even while hiding has replaced it. */
export function ownAttributeOf(element: Element, name: string): string | null {
  return attributeOf(element, PARKED + name) ?? attributeOf(element, name);
}
