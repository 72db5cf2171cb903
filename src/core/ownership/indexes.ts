// This module caches searches by selector and by attribute value, so that bindings can share them.
import { camelCase, getOrCreate } from '../base/index.js';
import { originalAttributeOf, selectAll } from '../dom/index.js';
import { oncePerBatch } from '../updates/index.js';
import { type Block, nodesOf } from './blocks.js';

/** The part of the page that a search covers: the inside of a node, or a row. */
export type Area = Node | Block;

export function matchesIn(area: Area, selector: string): Element[] {
  return oncePerBatch(area, `in ${selector}`, () => selectIn(area, selector));
}

type Index = Map<string, Element[]>;

/**
 * Keeps each node's index of `name` attributes until a name or a descendant changes, so that a
 * click on a radio button does not have to search the page.
 */
const nameIndexes = new WeakMap<Node, { index: Index; observer: MutationObserver }>();

/**
 * Returns the area's elements, grouped by the value of an attribute. Unlike a selector, an index
 * needs no escaping of the value, and one index serves all the searches of a batch.
 */
export function indexBy(attribute: string, area: Area): Index {
  return oncePerBatch(area, `by ${attribute}`, () =>
    attribute === 'name' && 'nodeType' in area ? indexNames(area) : buildIndex(attribute, area),
  );
}

function indexNames(node: Node): Index {
  const forget = () => {
    nameIndexes.get(node)!.observer.disconnect();
    nameIndexes.delete(node);
  };
  if (nameIndexes.get(node)?.observer.takeRecords().length) forget();
  return getOrCreate(nameIndexes, node, () => {
    const observer = new MutationObserver(forget);
    observer.observe(node, { subtree: true, childList: true, attributeFilter: ['name'] });
    return { index: buildIndex('name', node), observer };
  }).index;
}

function buildIndex(attribute: string, area: Area): Index {
  const index: Index = new Map();
  const selector =
    attribute === 'name' ? '[name]:not(a,form,meta,slot,iframe,img,map,details)' : `[${attribute}]`;
  for (const element of selectIn(area, selector)) {
    const value = originalAttributeOf(element, attribute)!;
    for (const key of attribute === 'itemprop' ? value.split(/\s+/) : spellingsOf(value))
      getOrCreate(index, key, () => []).push(element);
  }
  return index;
}

function selectIn(area: Area, selector: string): Element[] {
  return selectAll('nodeType' in area ? [area] : nodesOf([area]), selector);
}

/**
 * Returns the keys under which a name is indexed. A binding parses `user:first-name` as `user` and
 * the step `firstName`, so the name is also indexed as `user.firstName`.
 */
function spellingsOf(name: string): Set<string> {
  const [first, ...steps] = name.split(/[.:]/);
  return new Set([name, [first, ...steps.map(camelCase)].join('.')]);
}
