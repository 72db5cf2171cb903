// This module reacts when other code moves, removes or replaces the nodes of a range.
import {
  isBlank,
  isConnected,
  isRendered,
  matches,
  native,
  parentOf,
  selectAll,
} from '../dom/index.js';
import { Topic, describeElement, subscribe, warn } from '../messages/index.js';
import { blockByNode, rangeByTemplate } from '../ownership/index.js';
import { isNativeControl } from '../controls/index.js';
import { readExtent } from './extent.js';
import { rereadSiblings } from './morphs.js';
import type { Range } from './range.js';

/**
 * Watches the children of the template's parent. All ranges with that parent share one listener,
 * which holds no state and is garbage-collected with the parent, so it is never unsubscribed.
 */
export function watchOutsideChanges({ template }: Range): void {
  subscribe(parentOf(template)!, Topic.Children, onOutsideChange);
}

function onOutsideChange(records: MutationRecord[]): void {
  const disturbed = new Set<Range>();
  records.forEach(warnOfWidget);
  for (const node of records.flatMap((record) => [...record.removedNodes])) {
    const moved = rangeByTemplate.get(node) as Range | undefined;
    if (moved?.controller && isConnected(node)) {
      watchOutsideChanges(moved);
      moved.restoreOrder();
    }
    const owner = blockByNode.get(node)?.range as Range | undefined;
    if (owner) disturbed.add(owner);
  }
  if (!disturbed.size) return;
  const added = new Set(records.flatMap((record) => [...record.addedNodes]));
  // The ranges are checked immediately, because an update from the same task is about to run.
  for (const range of disturbed) handleLostNodes(range, added);
}

/**
 * Warns when a library such as tom-select inserts its own field after a control that is a top-level
 * node of a range. The new field belongs to no template, so it would not be hidden or removed.
 */
function warnOfWidget({ previousSibling: control, addedNodes: [added] }: MutationRecord): void {
  const range = isNativeControl(control) && (blockByNode.get(control)?.range as Range | undefined);
  // A changed count means a morph, and then the count says which template owns the new nodes.
  if (!range || !range.matchesMarkup || !added || blockByNode.has(added)) return;
  const [field] = selectAll([added], 'input,[role=combobox]');
  if (!field || !isWidgetFor(field, control)) return;
  warn(
    range.template,
    range.attribute ?? 'be-kit',
    `what a script put after ${describeElement(control)} will not hide or leave with it. Wrap the control in an element`,
  );
}

/**
 * Returns whether the field is a widget's replacement for the control. A widget hides its control
 * or takes it out of the tab order, which does not happen when the page just adds another field.
 */
function isWidgetFor(field: Element, control: Element): boolean {
  return matches(control, '[tabindex="-1"]') || (isRendered(field) && !isRendered(control));
}

/**
 * Handles a range that has lost nodes. Replacements are adopted immediately. Nodes that were moved
 * or removed are put back only at the next update, so that drag and drop is not disturbed.
 */
function handleLostNodes(range: Range, added: Set<Node>): void {
  range.collectNodes?.();
  if (wasReplaced(range, added)) {
    range.count = undefined;
    rereadSiblings(range);
    range.readoptIfChanged();
  } else {
    for (
      let at: Range | undefined = range;
      at;
      at = blockByNode.get(at.template)?.range as Range | undefined
    ) {
      at.isDisordered = true;
    }
    range.scheduleCountUpdate();
  }
}

/**
 * Returns whether the range's nodes were replaced, and not just removed. Either way, `data-cnt` now
 * covers a node that the range does not own. The last such node is a replacement if it was just
 * added, or if a morph has given it the `id` of one of the range's nodes.
 */
function wasReplaced(range: Range, added: Set<Node>): boolean {
  const owned = new Set<Node>(range.nodes);
  const last = readExtent(range.template)?.findLast((node) => !isBlank(node) && !owned.has(node));
  if (!last || blockByNode.has(last)) return false;
  const id = idOf(last);
  return added.has(last) || (!!id && range.nodes.some((node) => idOf(node) === id));
}

function idOf(node: Node): string | undefined {
  return native(node as Partial<Element> & Node).id;
}
