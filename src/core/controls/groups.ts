import { getOrCreate, shared } from '../base/index.js';
import { ownAttributeOf, rootOf } from '../dom/index.js';
import { oncePerBatch } from '../updates/index.js';
import {
  type Area,
  type BlockRange,
  hiddenRangeAround,
  indexBy,
  rowsAround,
} from '../ownership/index.js';
import { type Kind, formOf, kindOf, readControl, valueOfBox } from './kinds.js';

/** What the boxes of one group have in common. */
export interface Group {
  box: NonNullable<Kind['box']>;
  name: string;
  root: Node;
  /** Their form, their root when they have none, or a row. */
  scope: Area;
}

/** Lets the readers of a group share one look at it. The keys last for a round. */
const looks = shared('looks', () => ({ ticked: new WeakMap<Element[], Element[]>() }));

/** The group of a box that has a name. A reader in a checkbox's row sees only the boxes of that row. */
export function groupOf(control: Element, reader?: Element): Group | undefined {
  const box = kindOf(control)?.box;
  const name = box && ownAttributeOf(control, 'name');
  if (!name) return undefined;
  const row =
    box === 'checkbox' &&
    reader &&
    rowsAround(reader).find((one) => rowsAround(control).includes(one));
  return { box, name, root: rootOf(control), scope: row || ownerOf(control) };
}

function ownerOf(control: Element): Node {
  return formOf(control) ?? rootOf(control);
}

/** Shown or hidden. It searches the whole root, since the `form` attribute lets a box stand outside its form. */
export function boxesIn({ box, name, root, scope }: Group): Element[] {
  const isRow = !('nodeType' in scope);
  const searched = isRow ? scope : root;
  const byScope = oncePerBatch(searched, `${box} ${name}`, () => {
    const members = new Map<Area, Element[]>();
    for (const control of indexBy('name', searched).get(name) ?? []) {
      if (kindOf(control)?.box === box)
        getOrCreate(members, isRow ? scope : ownerOf(control), () => []).push(control);
    }
    return members;
  });
  return byScope.get(scope) ?? [];
}

/** The boxes that count together with this one. Those of a hidden branch keep to themselves. */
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

export function tickedAmong(peers: Element[]): Element[] {
  return getOrCreate(looks.ticked, peers, () => peers.filter(readControl));
}

/** Call when any box may have changed. */
export function forgetTicks(): void {
  looks.ticked = new WeakMap();
}

/** Whether a checkbox's name stands for a list of values rather than for one tick. */
function standsForList(box: Element, group: Group | undefined): boolean {
  if (group?.box !== 'checkbox') return false;
  if (group.name.endsWith('[]') && 'nodeType' in group.scope) return true;
  const peers = peersOf(box, group);
  return oncePerBatch(peers, 'list', () =>
    peers.some((peer) => valueOfBox(peer) !== valueOfBox(box)),
  );
}

/** What the control's name stands for: the choice among radios, the ticked values of a list, or its own state. */
export function readByName(control: Element, reader?: Element): unknown {
  const group = groupOf(control, reader);
  const isChoice = kindOf(control)?.box === 'radio';
  if (!isChoice && !standsForList(control, group)) return readControl(control);
  const values = tickedAmong(peersOf(control, group)).map(valueOfBox);
  return isChoice ? (values[0] ?? null) : values;
}
