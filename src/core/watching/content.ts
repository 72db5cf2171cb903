import { shared } from '../base/index.js';
import { parentOf } from '../dom/index.js';
import { type Listener, type Stop, Topic, publish, subscribe } from '../messages/index.js';
import { addCollector } from '../updates/index.js';

/**
 * Returns the one `MutationObserver` for all watched nodes. The scheduler takes its records in each
 * round, so that an update cycle through the DOM counts towards the limit on rounds.
 */
function contentObserver(): MutationObserver {
  return shared('content', () => {
    const observer = new MutationObserver(announceContent);
    addCollector('content', () => announceContent(observer.takeRecords()));
    return observer;
  });
}

/** Calls the listener after any change to the node's attributes, text or descendants. */
export function watchContent(node: Node, listener: Listener): Stop {
  return subscribe(node, Topic.Content, listener, () => {
    contentObserver().observe(node, {
      subtree: true,
      childList: true,
      attributes: true,
      characterData: true,
    });
    // `MutationObserver` has no `unobserve`, but observing with an empty filter has that effect.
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
