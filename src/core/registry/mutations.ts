// This module has the registry's `MutationObserver`, and turns its records into scans, releases and
// published topics at the start of each round of updates.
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
import { INPUT_ATTRIBUTES, announceAttribute, restoration } from '../controls/index.js';
import { registry, releaseElement } from './enhancements.js';
import { refreshMorphed } from './refresh.js';
import { outdateAllRoots, rulesAt, updateRules } from './roots.js';
import { IGNORE_ATTRIBUTES, settings } from './rules.js';
import { scan, scanElement, scanPending } from './scanning.js';

/** This attribute of a template holds the number of elements in the template's output. */
export const COUNT = 'data-cnt';

/**
 * be-switched sets these attributes on hidden content, and must set them again if a script or a
 * morph removes them.
 */
const HIDING_ATTRIBUTES = [
  'disabled',
  HIDDEN_MARKER,
  ...SAVED_ATTRIBUTES.map((name) => SAVED_PREFIX + name),
];
/** When more nodes than this are added, scanning their parent is cheaper than scanning each. */
const MANY_NODES = 32;
/** Searching a removed node costs about as much as checking this many live elements. */
const SEARCH_COST = 100;

const mutations = shared('mutations', () => ({
  observer: undefined as MutationObserver | undefined,
  records: [] as MutationRecord[],
  /**
   * Holds the nodes that were removed or moved inside `editQuietly`. The caller starts the nodes
   * that it adds, so the registry only has to release the nodes that have left.
   */
  displaced: [] as ArrayLike<Node>[],
  /** These records wait while the browser restores the page, which needs hidden controls enabled. */
  hidingRecords: [] as MutationRecord[],
  changedRoots: new Set<Root>(),
}));

/**
 * Observes a root. All roots share one observer, so that both halves of a move between roots arrive
 * in one batch of records.
 */
export function observe(root: Root): void {
  addCollector('mutations', collect);
  mutations.observer ??= new MutationObserver((records) => {
    // A test runner with a simulated DOM may delete its globals before it empties the page.
    if (typeof document === 'undefined') return;
    mutations.records = mutations.records.concat(records);
    // The records are handled at once, because after this callback the observer no longer reports
    // nodes that are taken out of a removed subtree.
    flush();
  });
  const attributeFilter = [
    ...settings.attributes.keys(),
    ...IGNORE_ATTRIBUTES,
    HOSTISH,
    COUNT,
    MORPH_MARKER,
    ...INPUT_ATTRIBUTES,
    ...HIDING_ATTRIBUTES,
  ];
  mutations.observer.observe(root, { subtree: true, childList: true, attributeFilter });
}

/** Returns whether there are mutation records that the registry has not handled yet. */
export function hasPendingMutations(): boolean {
  for (const record of mutations.observer!.takeRecords()) mutations.records.push(record);
  // The observer does not call back for records that were taken, so a flush is requested here.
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

/**
 * Runs a function that changes the children of `parent`, and keeps the registry from scanning those
 * children. The caller must start the behaviors of the nodes that it adds.
 */
export function editQuietly(parent: Node | null, edit: () => void): void {
  // Only the observer's new records are filtered. Otherwise each of many nested lists would copy
  // all the records that were queued before.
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

/** Reports nodes that `editQuietly` may have removed, so that their behaviors are released. */
export function noteDisplaced(nodes: Node[]): void {
  mutations.displaced.push(nodes);
}

/**
 * Handles the queued mutation records, and returns whether there was any work. A record only says
 * which nodes to look at, and the current state of the DOM decides what happens to them.
 */
function collect(): boolean {
  const records = takeRecords();
  const removed = mutations.displaced.splice(0);
  const toInspect = new Set(drain(registry.unfinished));
  const byParent = new Map<Node, MutationRecord[]>();
  const toScan = new Set<Node>();
  const inputRecords: MutationRecord[] = [];
  const { hidingRecords } = mutations;
  const remarked: Element[] = [];

  for (const record of records) {
    const { target, attributeName } = record;
    if (!attributeName) getOrCreate(byParent, target, () => []).push(record);
    else if (IGNORE_ATTRIBUTES.includes(attributeName)) outdateAllRoots();
    else if (attributeName === HOSTISH) toScan.add(target);
    else if (INPUT_ATTRIBUTES.includes(attributeName)) inputRecords.push(record);
    else if (HIDING_ATTRIBUTES.includes(attributeName)) hidingRecords.push(record);
    else if (attributeName === MORPH_MARKER) remarked.push(target as Element);
    else toInspect.add(target as Element);
  }
  const outdated = updateRules();
  for (const root of outdated) {
    structureChanged(root);
    // The content of a root that is no longer active is treated as removed.
    if (!rulesAt(root).size) removed.push(root.children);
    else {
      observe(root);
      toScan.add(root);
    }
  }
  const withElementChanges = [...byParent].filter(([parent, changes]) =>
    classifyChildChanges(parent, changes, toScan, removed),
  );

  releaseRemoved(removed);
  for (const node of toScan) scan(node);
  for (const element of toInspect) {
    scanElement(element);
    publish(element, Topic.Count);
  }
  for (const [parent, changes] of byParent) publish(parent, Topic.Children, changes);
  for (const [parent, changes] of withElementChanges) {
    const added = elementsIn(changes.map(({ addedNodes }) => addedNodes));
    announceDescendants(
      parent,
      added.filter((element) => parentOf(element) === parent),
    );
    structureChanged(parent);
  }
  if (!restoration.isUnderWay) hideAgain(hidingRecords.splice(0));
  scanPending().forEach(structureChanged);
  refreshMorphed(remarked);
  for (const { target, attributeName } of inputRecords) {
    announceAttribute(target as Element, attributeName!);
    // The `name` attribute decides what `@name` finds, and which checkboxes or radios form a group.
    if (attributeName === 'name') structureChanged(target);
  }
  const changedRoots = drain(mutations.changedRoots);
  for (const root of changedRoots) publish(root, Topic.Structure);
  if (changedRoots.length) publish(PAGE_TOPICS, Topic.Structure);
  return records.length + removed.length + changedRoots.length > 0;
}

/**
 * Counts how often each branch was hidden again. The counts last until a timer clears them, because
 * a component may undo each hiding in a microtask, which would loop forever.
 */
const hideAgainCounts = new Map<object, number>();
/** This limit is high enough for a script that morphs the same content many times in a row. */
const MAX_HIDE_AGAIN = 1000;

/**
 * Hides content again that has lost one of the `HIDING_ATTRIBUTES`. For example, a script that
 * enables all the fields of a form after a request must not enable the hidden fields.
 */
function hideAgain(hidingRecords: MutationRecord[]): void {
  const exposed = new Map<BlockRange | undefined, Element[]>();
  for (const { target, attributeName } of hidingRecords) {
    if (attributeOf(target as Element, attributeName!) === null)
      getOrCreate(exposed, hiddenRangeAround(target), () => []).push(target as Element);
  }
  for (const [range, added] of exposed) {
    if (!range?.controller || range.holdsRows) continue;
    if (!hideAgainCounts.size) setTimeout(() => hideAgainCounts.clear());
    if (isWithinLimit(range.controller, hideAgainCounts, MAX_HIDE_AGAIN))
      range.onDescendants?.(added);
  }
}

/**
 * Adds one parent's new children to `toScan`, and its former children to `removed`. Returns whether
 * any element may have been added or removed.
 */
function classifyChildChanges(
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

/**
 * Releases the behaviors of removed nodes. A node that has moved to an inactive root counts as
 * removed, because no mutation record reports its arrival there.
 */
function releaseRemoved(removed: ArrayLike<Node>[]): void {
  if (countNodes(removed) * SEARCH_COST > registry.live.size) {
    let mayHaveMoved: boolean | undefined;
    registry.live.forEach((first, element) => {
      if (!native(element).isConnected) releaseElement(first);
      else if ((mayHaveMoved ??= elementsIn(removed).some(isConnected)) && !rulesAt(element).size)
        scanElement(element);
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
