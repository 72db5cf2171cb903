// A marker is an attribute in which the library records state. Unlike state in memory, a marker
// survives in a copy of the HTML, such as a history snapshot.
import { shared } from '../base/index.js';
import { attributeOf } from './nodes.js';

/**
 * This attribute marks a hidden element. It holds the inline styles that hiding replaced, as JSON.
 */
export const HIDDEN_MARKER = 'data-switched-off';
/**
 * This prefix and an attribute's name form the marker that holds the attribute's original value
 * while its element is hidden.
 */
export const SAVED_PREFIX = 'data-switched-';
/** Only these attributes are ever restored from a `SAVED_PREFIX` marker. */
export const SAVED_ATTRIBUTES = ['disabled', 'name', 'type', 'required', 'id', 'slot', 'media'];
/** This attribute distinguishes the `<mark>` elements of be-searching from the page's own. */
export const SEARCH_MARKER = 'data-searching-found';
/**
 * This attribute is put on a scope's element and on the bound elements inside it. A DOM morph
 * removes the attribute, which is how the library detects the morph.
 */
export const MORPH_MARKER = 'data-scoped';

/**
 * This attribute lists the classes that a `class` binding has added, so that the binding can remove
 * them even after the page is restored from a snapshot.
 */
export const ADDED_CLASSES = 'data-observant-class';

/** This attribute makes any element the host of the markup inside it. */
export const HOSTISH = 'data-is-hostish';

/**
 * Holds the elements whose `hidden` is written by a binding or an action. be-switched must leave
 * `hidden` alone on these elements.
 */
export const hiddenWrittenByBinding = shared('hiddenByMarkup', () => new WeakSet<object>());

/** Returns the value that the page gave an attribute, even while hiding has replaced the value. */
export function originalAttributeOf(element: Element, name: string): string | null {
  return attributeOf(element, SAVED_PREFIX + name) ?? attributeOf(element, name);
}
