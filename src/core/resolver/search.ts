// This module searches the DOM for the element that a source refers to.
import { camelCase } from '../base/index.js';
import { isCustom, matches, native, parentOf, rootOf } from '../dom/index.js';
import { oncePerBatch } from '../updates/index.js';
import {
  type Area,
  hiddenRangeAround,
  indexBy,
  matchesIn,
  rowsAround,
} from '../ownership/index.js';
import { awaitedTag, whenDefined } from '../watching/index.js';
import { readControl } from '../controls/index.js';
import { longSearches, matchesByKeyword } from './keywords.js';

/** An upward search that passes more elements than this counts toward building a keyword index. */
const LONG_WALK = 20;

/** Returns the nearest earlier sibling, ancestor, or ancestor's earlier sibling that matches. */
export function searchUpward(element: Element, selector: string): Element | null {
  // The result is cached for every element on the way. Otherwise N siblings would take N² steps.
  const results = oncePerBatch(
    rootOf(element),
    `up ${selector}`,
    () => new Map<Element, Element | null>(),
  );
  const passed: Element[] = [];
  let at: Element | null = element;
  let result: Element | null | undefined;
  while ((result = results.get(at)) === undefined) {
    passed.push(at);
    at = native(at).previousElementSibling ?? native(at).parentElement;
    if (!at || matches(at, selector)) {
      result = at;
      break;
    }
  }
  for (const one of passed) results.set(one, result);
  if (!result || passed.length > LONG_WALK) longSearches(rootOf(element)).add(selector);
  return result;
}

/**
 * Finds the element for the option `observe`. Each enclosing row is searched in turn, and then the
 * whole root. Within each, the result of `searchUpward` is preferred, and then the first match
 * inside the closest ancestor that contains one.
 */
export function searchNearest(element: Element, selector: string): Element | undefined {
  const isOther = (match: Element) => match !== element;
  const otherMatch = (area: Area) => matchesIn(area, selector).find(isOther);
  // If the root has at most one match, the upward walk is skipped. Elements with different
  // selectors cannot share the cost of that walk.
  const root = rootOf(element);
  const known = selector[0] === '#' ? matchesIn(root, selector) : matchesByKeyword(root, selector);
  if (known && known.length < 2) return known.find(isOther);
  const upward = searchUpward(element, selector);
  let ancestor: Node | null = parentOf(element);
  for (const row of [...rowsAround(element), undefined]) {
    if (upward && (!row || rowsAround(upward).includes(row))) return upward;
    for (
      ;
      ancestor && (!row || rowsAround(ancestor).includes(row));
      ancestor = parentOf(ancestor)
    ) {
      const match = otherMatch(ancestor);
      if (match) return match;
    }
    const match = row && otherMatch(row);
    if (match) return match;
  }
  return undefined;
}

/**
 * Finds another element by an attribute's value, as typed or else in camelCase. The enclosing rows,
 * the container and the root are searched from the innermost outward.
 */
export function searchByAttribute(
  element: Element,
  attribute: string,
  value: string,
  container?: Element | null,
): Element | undefined {
  const areas: Area[] = [...rowsAround(element), rootOf(element)];
  if (container) areas.splice(-1 - rowsAround(container).length, 0, container);
  const tests = attribute === 'name' ? [holdsValue, awaitedTag, Boolean] : [Boolean];
  for (const test of tests) {
    const isCandidate = (one: Element) => one !== element && test(one);
    for (const area of areas) {
      const index = indexBy(attribute, area);
      const named = index.get(value) ?? index.get(camelCase(value)) ?? [];
      // Hidden inputs and elements in hidden branches come last. Servers often pair a checkbox with
      // a hidden input of the same name, and alternative branches may use the same name.
      const found =
        named.find(
          (one) => isCandidate(one) && !matches(one, '[type=hidden]') && !hiddenRangeAround(one),
        ) ?? named.find(isCandidate);
      if (found) return found;
    }
  }
  return undefined;
}

/**
 * Returns whether a named element is built in, or is a custom element with a value. Custom icons
 * and tab panels have a `name` too. If the element is not defined yet, searches run again when it
 * is.
 */
function holdsValue(element: Element): boolean {
  if (!isCustom(element)) return true;
  if (awaitedTag(element)) whenDefined(element, doNothing);
  return readControl(element) !== undefined || 'value' in element.constructor.prototype;
}

/**
 * This listener has nothing to do. Calling `whenDefined` is enough to have the definition announced
 * to the element's whole root, which makes searches run again.
 */
function doNothing(): void {}
