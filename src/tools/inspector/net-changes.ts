import { MutationProjection, Summary } from 'mutation-summary';
import type { Root } from '../../core/dom/index.js';

/** The net effect of many mutations: a node that left and came back to its place is in no set. */
export interface NetChanges {
  entered: Set<Node>;
  left: Set<Node>;
  moved: Set<Node>;
}

interface Watch {
  observer: MutationObserver;
  records: MutationRecord[];
}

/** Sums up what happens in a changing set of roots. A summary covers one root, so each has its own. */
export class RootWatcher {
  private readonly watches = new Map<Root, Watch>();

  constructor(private readonly onMutation: () => void) {}

  watchOnly(roots: Set<Root>): void {
    for (const [root, { observer }] of this.watches) {
      if (roots.has(root)) continue;
      observer.disconnect();
      this.watches.delete(root);
    }
    for (const root of roots) if (!this.watches.has(root)) this.watch(root);
  }

  /** What has changed since the last call. */
  take(): NetChanges {
    const changes: NetChanges = { entered: new Set(), left: new Set(), moved: new Set() };
    for (const [root, { observer, records }] of this.watches) {
      const summary = summarize(root, records.splice(0).concat(observer.takeRecords()));
      if (!summary) continue;
      for (const node of summary.added) changes.entered.add(node);
      for (const node of summary.removed) changes.left.add(node);
      for (const node of [summary.reparented!, summary.reordered!].flat()) changes.moved.add(node);
    }
    return changes;
  }

  private watch(root: Root): void {
    const records: MutationRecord[] = [];
    const observer = new MutationObserver((batch) => {
      for (const record of batch) records.push(record);
      this.onMutation();
    });
    observer.observe(root, { childList: true, subtree: true });
    this.watches.set(root, { observer, records });
  }
}

function summarize(root: Root, records: MutationRecord[]): Summary | undefined {
  if (!records.length) return undefined;
  try {
    return new Summary(new MutationProjection(root, records, [], true, false), { all: true });
  } catch (error) {
    // A field named `parentNode` sends mutation-summary round in circles. Only moves are lost.
    if (/^(Range|Internal)Error$/.test((error as Error).name)) return undefined;
    throw error;
  }
}
