import { isObject } from '../base/collections.js';
import { closest, parentOf, selectAll } from '../base/dom.js';
import { type Block, hiddenRangeAround, rowOf } from '../base/ownership.js';
import { type Stop, stopAll } from '../base/topics.js';
import { HOSTISH } from '../resolver/host.js';
import type { Scope } from './lookup.js';
import type { Paint, Rule, Transform } from './transform.js';

/** The value of `data-is-hostish` on a defined element that has no shadow root. */
export const DEFINED_HOST = 'definitive';

/** A rule as it applies to one kind of element. */
export interface Slot {
  rule: Rule;
  paints: Paint[];
}

/** Content under a transform. Rows of one pattern share their slots, and differ only in targets. */
export interface View extends Scope {
  slots: Slot[];
  /** The element of each slot. */
  targets: Element[];
  /** What each paint last looked up. */
  values: unknown[];
  stopListening: Stop | undefined;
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
      found.slots.push({ rule, paints: rule.paintsFor(element) });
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
  if (targets.length !== view.targets.length || !targets.every(isSame))
    setTargets(view, slots, targets);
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

/**
 * A write that fails is reported, and the others go ahead. `isUntouched` promises that the markup
 * is as the last paint left it, so that a value that has not changed need not be written.
 */
export function paint(
  view: View,
  reporter: { report(error: unknown): void },
  isUntouched = false,
  skipped?: WeakSet<Element>,
): void {
  const { slots, targets, values } = view;
  let position = 0;
  for (let index = 0; index < slots.length; index++) {
    if (skipped?.has(targets[index]!)) continue;
    const { paints } = slots[index]!;
    for (let turn = 0; turn < paints.length; turn++) {
      const { lookup, write, isMarkup } = paints[turn]!;
      try {
        const value = lookup(view);
        // Once one write is made, so are the rest: it may have replaced what they wrote.
        isUntouched &&= value === values[position] && !isObject(value);
        values[position] = value;
        if (!isUntouched || !isMarkup) write(targets[index]!, value);
      } catch (error) {
        reporter.report(error);
      }
      position++;
    }
  }
}
