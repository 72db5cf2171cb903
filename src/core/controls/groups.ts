// A box is a checkbox or a radio button, and a group is the boxes of one kind that share a name and
// a form. This module finds the members of a group and reads the group's value.
import { getOrCreate, shared } from '../base/index.js';
import { originalAttributeOf, rootOf } from '../dom/index.js';
import { oncePerBatch } from '../updates/index.js';
import {
  type Area,
  type BlockRange,
  hiddenRangeAround,
  indexBy,
  rowsAround,
} from '../ownership/index.js';
import { type Kind, formOf, kindOf, readControl, valueOfBox } from './kinds.js';

/** The properties that the boxes of one group have in common. */
export interface Group {
  box: NonNullable<Kind['box']>;
  name: string;
  root: Node;
  /** The form of the boxes, their root if they have no form, or a be-repeated row. */
  scope: Area;
}

/**
 * Caches which boxes of a group are checked, so that all readers of the group share one search.
 * Each key is an array from `peersOf`, which is reused only within one batch of updates.
 */
const checkedCache = shared(
  'looks',
  (): { byPeers?: WeakMap<Element[], Element[]> | undefined } => ({}),
);

/**
 * Returns the group of a box that has a name. If `reader`, the element that reads the name, is in
 * the same row as a checkbox, the group is limited to that row.
 */
export function groupOf(control: Element, reader?: Element): Group | undefined {
  const box = kindOf(control)?.box;
  const name = box && originalAttributeOf(control, 'name');
  if (!name) return undefined;
  const row =
    box === 'checkbox' &&
    reader &&
    rowsAround(reader).find((one) => rowsAround(control).includes(one));
  return { box, name, root: rootOf(control), scope: row || formOrRootOf(control) };
}

function formOrRootOf(control: Element): Node {
  return formOf(control) ?? rootOf(control);
}

/**
 * Returns all boxes of the group, including hidden ones. The whole root is searched rather than the
 * form, because the `form` attribute lets a box be outside its form.
 */
export function boxesIn({ box, name, root, scope }: Group): Element[] {
  const isRow = !('nodeType' in scope);
  const searched = isRow ? scope : root;
  const byScope = oncePerBatch(searched, `${box} ${name}`, () => {
    const members = new Map<Area, Element[]>();
    for (const control of indexBy('name', searched).get(name) ?? []) {
      if (kindOf(control)?.box === box)
        getOrCreate(members, isRow ? scope : formOrRootOf(control), () => []).push(control);
    }
    return members;
  });
  return byScope.get(scope) ?? [];
}

/**
 * Returns the boxes that make up one value together with the control, including the control itself.
 * The boxes in a hidden branch are peers only of each other.
 */
export function peersOf(control: Element, group = groupOf(control)): Element[] {
  if (!group) return [control];
  const members = boxesIn(group);
  const byBranch = oncePerBatch(members, 'peers', () => {
    const peers = new Map<BlockRange | undefined, Element[]>();
    for (const member of members)
      getOrCreate(peers, hiddenRangeAround(member), () => []).push(member);
    return peers;
  });
  return byBranch.get(hiddenRangeAround(control)) ?? [control];
}

export function checkedAmong(peers: Element[]): Element[] {
  return getOrCreate((checkedCache.byPeers ??= new WeakMap()), peers, () =>
    peers.filter(readControl),
  );
}

/** Clears the cache of `checkedAmong`. It must be called whenever any box may have changed. */
export function forgetTicks(): void {
  checkedCache.byPeers = undefined;
}

/** Returns whether a checkbox's name stands for a list of values rather than for one boolean. */
function standsForList(box: Element, group: Group | undefined): boolean {
  if (group?.box !== 'checkbox') return false;
  if (group.name.endsWith('[]') && 'nodeType' in group.scope) return true;
  const peers = peersOf(box, group);
  return oncePerBatch(peers, 'list', () =>
    peers.some((peer) => valueOfBox(peer) !== valueOfBox(box)),
  );
}

/**
 * Returns the value that the control's name stands for: the value of the checked radio, the values
 * of the checked checkboxes if they form a list, or otherwise the control's own state.
 */
export function readByName(control: Element, reader?: Element): unknown {
  const group = groupOf(control, reader);
  const isChoice = kindOf(control)?.box === 'radio';
  if (!isChoice && !standsForList(control, group)) return readControl(control);
  const values = checkedAmong(peersOf(control, group)).map(valueOfBox);
  return isChoice ? (values[0] ?? null) : values;
}
