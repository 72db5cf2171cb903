import { drain, getOrCreate, shared } from '../base/index.js';
import {
  HOSTISH,
  HIDDEN_MARKER,
  SAVED_ATTRIBUTES,
  SAVED_PREFIX,
  type Root,
  MORPH_MARKER,
  attributeOf,
  isConnected,
  isElement,
  native,
  parentOf,
  rootOf,
} from '../dom/index.js';
import { PAGE_TOPICS, Topic, publish } from '../messages/index.js';
import { addCollector, flush, requestFlush, isWithinLimit } from '../updates/index.js';
import { type BlockRange, announceDescendants, hiddenRangeAround } from '../ownership/index.js';
import { registry, releaseElement } from './enhancements.js';
import { checkMark } from './refresh.js';
import { outdateAllRoots, rulesAt, updateRules } from './roots.js';
import { IGNORE_ATTRIBUTES, settings } from './rules.js';
import { scan, scanElement, scanPending } from './scanning.js';

export const COUNT = 'data-cnt';

/** Hidden content that loses one of these, to a script or a morph, must get it again. */
const HIDING_ATTRIBUTES = [
  'disabled',
  HIDDEN_MARKER,
  ...SAVED_ATTRIBUTES.map((name) => SAVED_PREFIX + name),
];
/** Past this many nodes, one search of their parent is cheaper than one search of each. */
const MANY_NODES = 32;
/** Searching a removed node costs about as much as checking this many live elements. */
const SEARCH_COST = 100;

const mutations = shared('mutations', () => ({
  observer: undefined as MutationObserver | undefined,
  records: [] as MutationRecord[],
  /** Nodes that a list took out or moved itself. It connects what it adds, so only these are left to do. */
  displaced: [] as ArrayLike<Node>[],
  changedRoots: new Set<Root>(),
}));

/** One observer serves every root, so a move between roots arrives in one batch. */
export function observe(root: Root): void {
  addCollector('mutations', collect);
  mutations.observer ??= new MutationObserver((records) => {
    // A test runner takes its simulated globals away first, and then empties the page.
    if (typeof document === 'undefined') return;
    mutations.records = mutations.records.concat(records);
    // From here on, nothing reports what leaves a removed subtree, so it cannot wait.
    flush();
  });
  const attributeFilter = [
    ...settings.attributes.keys(),
    ...IGNORE_ATTRIBUTES,
    HOSTISH,
    COUNT,
    MORPH_MARKER,
    'name',
    ...HIDING_ATTRIBUTES,
  ];
  mutations.observer.observe(root, { subtree: true, childList: true, attributeFilter });
}

/** Whether the page has changed in a way that the registry has not yet followed. */
export function hasPendingMutations(): boolean {
  for (const record of mutations.observer!.takeRecords()) mutations.records.push(record);
  // The observer calls back only for records that it still holds.
  if (mutations.records.length) void requestFlush();
  return mutations.records.length > 0;
}

function takeRecords(): MutationRecord[] {
  return mutations.records.splice(0).concat(mutations.observer!.takeRecords());
}

/** Tells the bindings of the node's root that their sources may have changed. */
export function structureChanged(node: Node): void {
  mutations.changedRoots.add(rootOf(node));
}

/** Changes a node's children without their being searched: the caller connects what it adds. */
export function editQuietly(parent: Node | null, edit: () => void): void {
  // Only new records are handled here, or each of many nested lists would copy all the earlier ones.
  const keepRecords = (isOwn?: (record: MutationRecord) => boolean) => {
    for (const record of mutations.observer!.takeRecords()) {
      if (isOwn?.(record)) structureChanged(record.target);
      else mutations.records.push(record);
    }
  };
  keepRecords();
  try {
    edit();
  } finally {
    keepRecords(({ target, attributeName }) => !attributeName && target === parent);
  }
}

/** Has the behaviors of nodes released, if a quiet edit has taken them out. */
export function noteDisplaced(nodes: Node[]): void {
  mutations.displaced.push(nodes);
}

/** Records are hints: they say where to look, and what is found there now decides. */
function collect(): boolean {
  const records = takeRecords();
  const removed = mutations.displaced.splice(0);
  const toInspect = new Set(drain(registry.unfinished));
  const byParent = new Map<Node, MutationRecord[]>();
  const toScan = new Set<Node>();
  const recounted = new Set<Node>();
  const toggled: MutationRecord[] = [];

  for (const record of records) {
    const { target, attributeName } = record;
    if (!attributeName) getOrCreate(byParent, target, () => []).push(record);
    else if (IGNORE_ATTRIBUTES.includes(attributeName)) outdateAllRoots();
    else if (attributeName === HOSTISH) toScan.add(target);
    // It decides what `@name` finds, and which boxes form a group.
    else if (attributeName === 'name') structureChanged(target);
    else if (HIDING_ATTRIBUTES.includes(attributeName)) toggled.push(record);
    else if (attributeName === MORPH_MARKER) checkMark(target as Element);
    else if (attributeName === COUNT) recounted.add(target);
    else toInspect.add(target as Element);
  }
  const outdated = updateRules();
  for (const root of outdated) {
    structureChanged(root);
    // To its behaviors, a root that is no longer active is as good as removed.
    if (!rulesAt(root).size) removed.push(root.children);
    else {
      observe(root);
      toScan.add(root);
    }
  }
  const reshaped = [...byParent].filter(([parent, changes]) =>
    sortChanges(parent, changes, toScan, removed),
  );

  releaseRemoved(removed);
  for (const node of toScan) scan(node);
  for (const element of toInspect) scanElement(element);
  for (const template of recounted) publish(template, Topic.Count);
  for (const [parent, changes] of byParent) publish(parent, Topic.Children, changes);
  for (const [parent, changes] of reshaped) {
    const added = elementsIn(changes.map(({ addedNodes }) => addedNodes));
    announceDescendants(
      parent,
      added.filter((element) => parentOf(element) === parent),
    );
    structureChanged(parent);
  }
  hideAgain(toggled);
  scanPending().forEach(structureChanged);
  const changedRoots = drain(mutations.changedRoots);
  for (const root of changedRoots) publish(root, Topic.Structure);
  if (changedRoots.length) publish(PAGE_TOPICS, Topic.Structure);
  return records.length + removed.length + changedRoots.length > 0;
}

/** Counted for a whole task, since a component may undo each of them, in a microtask. */
const hidings = new Map<object, number>();
/** High enough for a script that morphs the same content many times in a row. */
const MAX_HIDINGS = 1000;

/** A script that enables all the fields of a form, as after a request, must not bring hidden ones back. */
function hideAgain(toggled: MutationRecord[]): void {
  const exposed = new Map<BlockRange | undefined, Element[]>();
  for (const { target, attributeName } of toggled) {
    if (attributeOf(target as Element, attributeName!) === null)
      getOrCreate(exposed, hiddenRangeAround(target), () => []).push(target as Element);
  }
  for (const [range, added] of exposed) {
    if (!range?.controller || range.holdsRows) continue;
    if (!hidings.size) setTimeout(() => hidings.clear());
    if (isWithinLimit(range.controller, hidings, MAX_HIDINGS)) range.onDescendants?.(added);
  }
}

/** Notes what to look at for one parent, and tells whether any element came or went. */
function sortChanges(
  parent: Node,
  changes: MutationRecord[],
  toScan: Set<Node>,
  removed: ArrayLike<Node>[],
): boolean {
  const added = changes.map((change) => change.addedNodes);
  const gone = changes.map((change) => change.removedNodes);
  const arrivals = countNodes(added) > MANY_NODES ? [parent] : elementsIn(added);
  for (const node of arrivals) toScan.add(node);
  const hasDepartures = countNodes(gone) > MANY_NODES || elementsIn(gone).length > 0;
  if (hasDepartures) for (const list of gone) removed.push(list);
  return hasDepartures || arrivals.length > 0;
}

/** A node that moved to an inactive root has left too: no record tells of its arrival. */
function releaseRemoved(removed: ArrayLike<Node>[]): void {
  if (countNodes(removed) * SEARCH_COST > registry.live.size) {
    registry.live.forEach((first, element) => {
      if (!native(element).isConnected) releaseElement(first);
      else if (!rulesAt(element).size) scanElement(element);
    });
  } else {
    for (const element of elementsIn(removed))
      if (!isConnected(element) || !rulesAt(element).size) scan(element);
  }
}

function countNodes(lists: ArrayLike<Node>[]): number {
  return lists.reduce((count, list) => count + list.length, 0);
}

export function elementsIn(lists: ArrayLike<Node>[]): Element[] {
  return lists.flatMap((list) => Array.from(list)).filter(isElement);
}
