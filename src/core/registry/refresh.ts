import { drain, shared } from '../base/index.js';
import { shadowHostOf } from '../dom/index.js';
import { CHANNEL, Topic, publish } from '../messages/index.js';
import { beforeNextRound } from '../updates/index.js';
import { logicalParentOf } from '../ownership/index.js';
import { registry } from './instances.js';

const due = shared('refresh', () => new Set<Node>());

/** Reads all bindings on and under the nodes again. */
export function refreshAll(roots: Node[]): void {
  const wanted = new Set(roots);
  const isInside = (node: Node | null | undefined): boolean =>
    !!node && (wanted.has(node) || isInside(logicalParentOf(node) ?? shadowHostOf(node)));
  for (const [element, instances] of registry.live)
    if (isInside(element)) for (const instance of instances) instance.refresh();
  publish(CHANNEL, Topic.Refresh, isInside);
}

/** The same, with one pass over the page for all that ask in a round. */
export function refreshSoon(root: Node): void {
  due.add(root);
  beforeNextRound(refreshDue);
}

function refreshDue(): void {
  if (due.size) refreshAll(drain(due));
}
