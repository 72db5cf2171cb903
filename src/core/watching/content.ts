import { shared } from '../base/index.js';
import { parentOf } from '../dom/index.js';
import { type Listener, type Stop, Topic, publish, subscribe } from '../messages/index.js';
import { addCollector } from '../updates/index.js';

/** One observer for all, read at each round, so that a cycle through content counts towards the limit. */
function contentObserver(): MutationObserver {
  return shared('content', () => {
    const observer = new MutationObserver(announceContent);
    addCollector('content', () => announceContent(observer.takeRecords()));
    return observer;
  });
}

/** Hears of any change to the node's attributes, text or descendants. */
export function watchContent(node: Node, listener: Listener): Stop {
  return subscribe(node, Topic.Content, listener, () => {
    contentObserver().observe(node, {
      subtree: true,
      childList: true,
      attributes: true,
      characterData: true,
    });
    // An observer cannot let go of one node, but it can be told to want nothing from it.
    return () => contentObserver().observe(node, { attributeFilter: [] });
  });
}

function announceContent(records: MutationRecord[]): boolean {
  const changed = new Set<Node>();
  for (const { target } of records) {
    for (let at: Node | null = target; at && !changed.has(at); at = parentOf(at)) changed.add(at);
  }
  for (const node of changed) publish(node, Topic.Content);
  return records.length > 0;
}
