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

const LONG_WALK = 20;

/** The nearest earlier sibling, ancestor, or ancestor's earlier sibling that matches. */
export function searchUpward(element: Element, selector: string): Element | null {
  // Every element on the way gets the answer too, or N siblings would walk N² steps.
  const answers = oncePerBatch(
    rootOf(element),
    `up ${selector}`,
    () => new Map<Element, Element | null>(),
  );
  const passed: Element[] = [];
  let at: Element | null = element;
  let answer: Element | null | undefined;
  while ((answer = answers.get(at)) === undefined) {
    passed.push(at);
    at = native(at).previousElementSibling ?? native(at).parentElement;
    if (!at || matches(at, selector)) {
      answer = at;
      break;
    }
  }
  for (const one of passed) answers.set(one, answer);
  if (!answer || passed.length > LONG_WALK) longSearches(rootOf(element)).add(selector);
  return answer;
}

/** The source of `observe`: within each enclosing row and then anywhere, upward first and then wider. */
export function searchNearest(element: Element, selector: string): Element | undefined {
  const isOther = (match: Element) => match !== element;
  const otherMatch = (area: Area) => matchesIn(area, selector).find(isOther);
  // A sole match needs no walk, which elements that each ask for another one could not share.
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

/** An element by the value of an attribute: as typed, else in camelCase. Inner areas come first. */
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
      // Servers pair a checkbox with a hidden input, and branches repeat a name.
      const found =
        named.find(
          (one) => isCandidate(one) && !matches(one, '[type=hidden]') && !hiddenRangeAround(one),
        ) ?? named.find(isCandidate);
      if (found) return found;
    }
  }
  return undefined;
}

/** Icons and tab panels have names too. Searches run again when an element that might hold a value is defined. */
function holdsValue(element: Element): boolean {
  if (!isCustom(element)) return true;
  if (awaitedTag(element)) whenDefined(element, awaitOnly);
  return readControl(element) !== undefined || 'value' in element.constructor.prototype;
}

/** Being awaited is enough: the definition is then announced to the element's whole root. */
function awaitOnly(): void {}
