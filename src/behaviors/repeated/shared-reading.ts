import { isObject } from '../../core/base/index.js';
import { Cause, Watcher, isReactive } from '../../core/updates/index.js';
import { Reading } from '../../core/resolver/index.js';

/** Stands in for the many who want the same value. */
class Scout extends Watcher {
  onStale(): void {}
}

/** A name that all of a list's rows read. One update reads it once, however many of them ask. */
export class SharedReading extends Reading {
  private readonly scout = new Scout();
  private value: unknown;

  override read(): unknown {
    const { scout } = this;
    try {
      if (scout.isStale) this.value = scout.record(() => super.read());
      // A getter may make an object anew, and then each reader must have its own.
      if (isObject(this.value) && !isReactive(this.value)) scout.note(Cause.Changed);
      return this.value;
    } catch (error) {
      // Each reader reports it on its own element.
      scout.note(Cause.Changed);
      throw error;
    } finally {
      scout.lendDependencies();
    }
  }

  /** By the next update it may have changed unseen, and may have readers that never saw a value. */
  forgetValue(): void {
    this.value = undefined;
    this.hasValue = false;
    this.scout.release();
    this.scout.note(Cause.Changed);
  }
}
