/** Below this many rows, reading the page back costs less than watching it. */
const MANY_ROWS = 64;

/**
 * Tells whether anything touched a list's markup since its last update. If nothing did, text and
 * attributes still hold what was written, and need not be read back to be compared.
 */
export class Seal {
  private observer: MutationObserver | undefined;
  private isIntact = false;

  constructor(private readonly template: Element) {}

  apply(rowCount: number): void {
    const parent = this.template.parentNode;
    if (!parent || rowCount < MANY_ROWS) return;
    this.observer ??= new MutationObserver((records) => {
      if (!this.areOwn(records)) this.open();
    });
    this.observer.observe(parent, {
      subtree: true,
      childList: true,
      attributes: true,
      characterData: true,
    });
    this.isIntact = true;
  }

  /** Stops watching, and tells whether the seal was intact. */
  open(): boolean {
    const wasIntact = this.isIntact && this.areOwn(this.observer!.takeRecords());
    this.observer?.disconnect();
    this.isIntact = false;
    return wasIntact;
  }

  /** The count on the template is written after the update. */
  private areOwn(records: MutationRecord[]): boolean {
    return records.every(({ target }) => target === this.template);
  }
}
