import { getOrCreate } from '../../core/base/index.js';
import { COUNT } from '../../core/registry/index.js';

const seals = new WeakMap<Node, Seal>();

/** The lists of one parent share a seal, or each would hear of every other's rows. */
export function sealOf(parent: Node): Seal {
  return getOrCreate(seals, parent, () => new Seal(parent));
}

/**
 * Tells whether anything has touched a list's markup since its last update. If nothing has, text
 * and attributes still hold what was written, and need not be read back to be compared.
 */
export class Seal {
  private readonly untouched = new Set<object>();
  private readonly observer = new MutationObserver((records) => this.check(records));

  constructor(private readonly parent: Node) {}

  /** Stops watching while a list makes its own changes, and tells whether that list was untouched. */
  open(list: object): boolean {
    this.check(this.observer.takeRecords());
    this.observer.disconnect();
    return this.untouched.delete(list);
  }

  /** Watches again, also for `list` if its markup is now known. */
  close(list?: object): void {
    if (list) this.untouched.add(list);
    if (!this.untouched.size) return;
    this.observer.observe(this.parent, {
      subtree: true,
      childList: true,
      attributes: true,
      characterData: true,
    });
  }

  private check(records: MutationRecord[]): void {
    // The count on a template is written after the update.
    if (records.every(({ attributeName }) => attributeName === COUNT)) return;
    this.untouched.clear();
    this.observer.disconnect();
  }
}
