import { closest, parentOf, selectAll } from '../dom/index.js';
import { type Stop, stopAll } from '../messages/index.js';
import { Watcher } from '../updates/index.js';
import { type Block, findBlock, hiddenRangeAround, rowOf } from '../ownership/index.js';
import { kindOf } from '../controls/index.js';
import { HOSTISH } from '../resolver/index.js';
import type { Paint, Rule, Transform } from './transform.js';

/** The value of `data-is-hostish` on a defined element that has no shadow root. */
export const DEFINED_HOST = 'definitive';

/** A rule as it applies to one kind of element. */
export interface Slot {
  rule: Rule;
  paints: Paint[];
  /** A checkbox or a radio. */
  isBox: boolean;
}

const NONE: never[] = [];

/**
 * Content under a transform, which goes stale when data that it shows changes.
 * Rows of one pattern share their slots, and differ only in targets.
 */
export abstract class View extends Watcher {
  item: unknown = undefined;
  index: number | undefined = undefined;
  slots: Slot[] = NONE;
  /** The element of each slot. */
  targets: Element[] = NONE;
  /** What each paint last looked up. */
  values: unknown[] = NONE;
  /** The targets that stand in a nested branch, if any do, and the block that the others stand in. */
  guarded?: { targets: Set<Element>; own: Block | undefined } | undefined;
  stopListening: Stop | undefined = undefined;
}

/** Every match among the nodes that passes the test, rule by rule. */
export function findTargets(
  { rules }: Transform,
  nodes: Node[],
  test: (element: Element) => boolean = () => true,
): Pick<View, 'slots' | 'targets'> {
  const found: Pick<View, 'slots' | 'targets'> = { slots: [], targets: [] };
  for (const rule of rules) {
    for (const element of selectAll(nodes, rule.selector).filter(test)) {
      const isBox = !!kindOf(element)?.box;
      found.slots.push({ rule, paints: rule.paintsFor(element), isBox });
      found.targets.push(element);
    }
  }
  return found;
}

/** Matches the rules against live content, leaving out hidden branches and what has a transform of its own. */
export function rematch(
  view: View,
  transform: Transform,
  nodes: Node[],
  row: Block | undefined,
): void {
  const definedAround = (node: Node) => closest(parentOf(node), `[${HOSTISH}=${DEFINED_HOST}]`);
  const owner = nodes[0] && definedAround(nodes[0]);
  const isOwn = (element: Element) =>
    rowOf(element) === row && definedAround(element) === owner && !hiddenRangeAround(element);
  const { slots, targets } = findTargets(transform, nodes, isOwn);
  const isSame = (target: Element, index: number) =>
    target === view.targets[index] && slots[index]!.rule === view.slots[index]!.rule;
  if (targets.length === view.targets.length && targets.every(isSame)) return;
  setTargets(view, slots, targets);
  const blockOf = (node: Node) => findBlock(node, () => true);
  const own = nodes[0] && blockOf(nodes[0]);
  const nested = targets.filter((target) => blockOf(target) !== own);
  if (nested.length) view.guarded = { targets: new Set(nested), own };
  else view.guarded &&= undefined;
}

export function setTargets(view: View, slots: Slot[], targets: Element[]): void {
  view.stopListening?.();
  view.slots = slots;
  view.targets = targets;
  view.values = new Array<unknown>(slots.length);
  let stops: Stop[] | undefined;
  slots.forEach(({ rule }, index) => {
    if (rule.connect) (stops ??= []).push(rule.connect(targets[index]!));
  });
  view.stopListening = stops && stopAll(stops);
}
