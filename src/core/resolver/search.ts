import { getOrCreate } from '../base/collections.js';
import { attributeOf, closest, matches, native, parentOf, rootOf, selectAll } from '../base/dom.js';
import { type Block, hiddenRangeAround, nodesOf, rowOf } from '../base/ownership.js';
import { oncePerRound } from '../base/scheduler.js';
import { camelCase } from '../config/path.js';
import { longSearches, matchesByKeyword } from './keywords.js';

type Scope = Node | Block;

const LONG_WALK = 20;

/** The nearest earlier sibling, ancestor, or ancestor's earlier sibling that matches. */
export function searchUpward(element: Element, selector: string): Element | null {
  // Every element on the way gets the answer too, or N siblings would walk N² steps.
  const answers = oncePerRound(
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
  const otherMatch = (scope: Scope) => matchesIn(scope, selector).find(isOther);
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

/** An element by the value of an attribute: as typed, else in camelCase. Inner scopes come first. */
export function searchByAttribute(
  element: Element,
  attribute: string,
  value: string,
  container?: Element | null,
): Element | undefined {
  const scopes: Scope[] = [...rowsAround(element), rootOf(element)];
  if (container) scopes.splice(-1 - rowsAround(container).length, 0, container);
  for (const scope of scopes) {
    const index = indexBy(attribute, scope);
    const candidates = index.get(value) ?? index.get(camelCase(value)) ?? [];
    // Servers pair a checkbox with a hidden input, and branches repeat a name.
    const found =
      candidates.find(
        (one) => one !== element && !matches(one, '[type=hidden]') && !hiddenRangeAround(one),
      ) ?? candidates.find((one) => one !== element);
    if (found) return found;
  }
  return undefined;
}

export function formOf(element: Element): Element | null {
  return (native(element) as Partial<HTMLInputElement>).form ?? closest(element, 'form');
}

/** An index needs no escaping of names, and serves all the searches of a round. */
export function indexBy(attribute: string, scope: Scope): Map<string, Element[]> {
  return oncePerRound(scope, `by ${attribute}`, () => {
    const index = new Map<string, Element[]>();
    const selector =
      attribute === 'name'
        ? '[name]:not(a,form,meta,slot,iframe,img,map,details)'
        : `[${attribute}]`;
    for (const element of matchesIn(scope, selector)) {
      const value = attributeOf(element, attribute)!;
      for (const key of attribute === 'itemprop' ? value.split(/\s+/) : [value]) {
        getOrCreate(index, key, () => []).push(element);
      }
    }
    return index;
  });
}

function matchesIn(scope: Scope, selector: string): Element[] {
  return oncePerRound(scope, `in ${selector}`, () =>
    selectAll('nodeType' in scope ? [scope] : nodesOf([scope]), selector),
  );
}

/** Innermost first. */
function rowsAround(node: Node): Block[] {
  const row = rowOf(node);
  return row ? [row, ...rowsAround(row.range.template)] : [];
}
