import { isConnected, isElement, parentOf } from '../base/dom.js';
import { blocks, ranges } from '../base/ownership.js';
import { beforeNextRound } from '../base/scheduler.js';
import { Topic, subscribe } from '../base/topics.js';
import { elementsIn } from '../registry/mutations.js';
import { readExtent } from './extent.js';
import type { Range } from './range.js';

/** One listener serves all the ranges of a parent. It holds no state, and goes when the parent does. */
export function watchForDisturbance({ template }: Range): void {
  subscribe(parentOf(template)!, Topic.Children, noteDisturbance);
}

function noteDisturbance(records: MutationRecord[]): void {
  const disturbed = new Set<Range>();
  for (const element of elementsIn(records.map((record) => record.removedNodes))) {
    const moved = ranges.get(element) as Range | undefined;
    if (moved?.instance && isConnected(element)) {
      watchForDisturbance(moved);
      moved.restoreOrder();
    }
    const owner = blocks.get(element)?.range as Range | undefined;
    if (owner) disturbed.add(owner);
  }
  if (!disturbed.size) return;
  const added = new Set<Node>(elementsIn(records.map((record) => record.addedNodes)));
  beforeNextRound(() => {
    for (const range of disturbed) assess(range, added);
  });
}

/** Replaced nodes are adopted at once. Moved or removed ones are put back at the next update, so a drag is not fought. */
function assess(range: Range, added: Set<Node>): void {
  if (wasReplaced(range, added)) {
    range.count = undefined;
    range.instance?.start();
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

function wasReplaced(range: Range, added: Set<Node>): boolean {
  const owned = new Set<Node>(range.nodes);
  const strangers = readExtent(range.template)?.filter(
    (node) => isElement(node) && !owned.has(node),
  );
  return !!strangers?.length && strangers.every((node) => added.has(node) && !blocks.has(node));
}
