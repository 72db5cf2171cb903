import { camelCase, getOrCreate } from '../base/index.js';
import { ownAttributeOf, selectAll } from '../dom/index.js';
import { oncePerRound } from '../updates/index.js';
import { type Block, nodesOf } from './blocks.js';

/** What a search looks through: the inside of a node, or a row. */
export type Area = Node | Block;

export function matchesIn(area: Area, selector: string): Element[] {
  return oncePerRound(area, `in ${selector}`, () =>
    selectAll('nodeType' in area ? [area] : nodesOf([area]), selector),
  );
}

/** An index needs no escaping of names, and serves all the searches of a round. */
export function indexBy(attribute: string, area: Area): Map<string, Element[]> {
  return oncePerRound(area, `by ${attribute}`, () => {
    const index = new Map<string, Element[]>();
    const selector =
      attribute === 'name'
        ? '[name]:not(a,form,meta,slot,iframe,img,map,details)'
        : `[${attribute}]`;
    for (const element of matchesIn(area, selector)) {
      const value = ownAttributeOf(element, attribute)!;
      for (const key of attribute === 'itemprop' ? value.split(/\s+/) : spellingsOf(value)) {
        getOrCreate(index, key, () => []).push(element);
      }
    }
    return index;
  });
}

/** A binding reads `user:first-name` as a name and the step `firstName`, so it is known by that form too. */
function spellingsOf(name: string): Set<string> {
  const [first, ...steps] = name.split(/[.:]/);
  return new Set([name, [first, ...steps.map(camelCase)].join('.')]);
}
