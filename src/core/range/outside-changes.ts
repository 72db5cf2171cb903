import {
  isBlank,
  isConnected,
  isRendered,
  matches,
  native,
  parentOf,
  selectAll,
} from '../dom/index.js';
import { Topic, describe, subscribe, warn } from '../messages/index.js';
import { blocks, ranges } from '../ownership/index.js';
import { isNativeControl } from '../controls/index.js';
import { readExtent } from './extent.js';
import { rereadSiblings } from './morphs.js';
import type { Range } from './range.js';

/** One listener serves all the ranges of a parent. It holds no state, and goes when the parent does. */
export function watchOutsideChanges({ template }: Range): void {
  subscribe(parentOf(template)!, Topic.Children, onOutsideChange);
}

function onOutsideChange(records: MutationRecord[]): void {
  const disturbed = new Set<Range>();
  records.forEach(warnOfWidget);
  for (const node of records.flatMap((record) => [...record.removedNodes])) {
    const moved = ranges.get(node) as Range | undefined;
    if (moved?.controller && isConnected(node)) {
      watchOutsideChanges(moved);
      moved.restoreOrder();
    }
    const owner = blocks.get(node)?.range as Range | undefined;
    if (owner) disturbed.add(owner);
  }
  if (!disturbed.size) return;
  const added = new Set(records.flatMap((record) => [...record.addedNodes]));
  // At once, since an update from the same task is about to run.
  for (const range of disturbed) assess(range, added);
}

/** Libraries such as tom-select put a field of their own after a control. At the top level, no template owns it. */
function warnOfWidget({ previousSibling: control, addedNodes: [added] }: MutationRecord): void {
  const range = isNativeControl(control) && (blocks.get(control)?.range as Range | undefined);
  // After a morph, the count tells whose the new nodes are.
  if (!range || !range.isCurrent || !added || blocks.has(added)) return;
  const [field] = selectAll([added], 'input,[role=combobox]');
  if (!field || !standsIn(field, control)) return;
  warn(
    range.template,
    range.attribute ?? 'be-kit',
    `what a script put after ${describe(control)} will not hide or leave with it. Wrap the control in an element`,
  );
}

/** A widget takes its control out of use, which a field of the page's own does not. */
function standsIn(field: Element, control: Element): boolean {
  return matches(control, '[tabindex="-1"]') || (isRendered(field) && !isRendered(control));
}

/** Replaced nodes are adopted at once. Moved or removed ones are put back at the next update, so a drag is not fought. */
function assess(range: Range, added: Set<Node>): void {
  range.collectNodes?.();
  if (wasReplaced(range, added)) {
    range.count = undefined;
    rereadSiblings(range);
    range.catchUp();
  } else {
    for (
      let at: Range | undefined = range;
      at;
      at = blocks.get(at.template)?.range as Range | undefined
    ) {
      at.isDisordered = true;
    }
    range.countLater();
  }
}

/**
 * Whether the counted nodes end in a stand-in for one of ours, as opposed to reaching past a gap.
 * A stand-in is new, or is a neighbor that a morph has given the `id` of a row.
 */
function wasReplaced(range: Range, added: Set<Node>): boolean {
  const owned = new Set<Node>(range.nodes);
  const last = readExtent(range.template)?.findLast((node) => !isBlank(node) && !owned.has(node));
  if (!last || blocks.has(last)) return false;
  const id = idOf(last);
  return added.has(last) || (!!id && range.nodes.some((node) => idOf(node) === id));
}

function idOf(node: Node): string | undefined {
  return native(node as Partial<Element> & Node).id;
}
