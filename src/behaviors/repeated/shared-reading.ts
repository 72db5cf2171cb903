import { Watcher } from '../../core/updates/index.js';
import { type Place, readPlace } from '../../core/expression/index.js';
import { Reading } from '../../core/resolver/index.js';

/** Looks a name up on behalf of many. */
class Scout extends Watcher {
  onStale(): void {}
}

/** A name that all of a list's rows read. One update looks it up once, however many of them ask. */
export class SharedReading extends Reading {
  private readonly scout = new Scout();
  private found: Place | undefined;

  override read(): unknown {
    const { scout } = this;
    if (!this.found || scout.isStale) this.found = scout.record(() => this.follow());
    scout.lendDependencies();
    const value = readPlace(this.found);
    this.hasValue ||= value !== undefined;
    return value;
  }

  startAfresh(): void {
    this.found = undefined;
    this.scout.release();
  }
}
