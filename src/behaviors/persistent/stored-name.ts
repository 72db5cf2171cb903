import { type Data, getOrCreate } from '../../core/base/index.js';
import { Fault, type Stop, quote } from '../../core/messages/index.js';
import { afterFlush } from '../../core/updates/index.js';
import type { PersistentName } from '../../core/ownership/index.js';
import { Effect, type Scope, trackName } from '../../core/state/index.js';
import type { Entry } from './entry.js';
import { type Contents, decode, encode } from './format.js';
import { keepAccessors, reuseObjects } from './reuse.js';

/** Remembers earlier values of one name of one state, each as the JSON of the encoded value. */
interface Memory {
  /** The name's value before anything was restored from the storage. */
  initial?: string;
  /** The name's value when it was last restored or saved. */
  agreed?: string;
  /** The value that was in the storage at the last restore or save. */
  stored?: string | undefined;
  /** When that value was written, if that is known. */
  writtenAt?: number | undefined;
}

/** A tab is taken to know of any write by another tab that is older than this many milliseconds. */
const LONGEST_RACE = 5000;

/**
 * Holds the memories by state and not by element. A state may be shared, may outlast its element,
 * and may have newer values than a storage that is full.
 */
const memories = new WeakMap<Data, Map<string, Memory>>();

/** Keeps one name of a scope in sync with its value in `localStorage`. */
export class StoredName implements PersistentName {
  private readonly state: Data;
  private readonly memory: Memory;
  /** True until the flush in which the name was first restored is over. */
  private isStarting = true;
  /** True from a call of `takeAsDefault` until the end of the flush. */
  private isDefault = false;
  private wasUnreadable = false;

  constructor(
    private readonly scope: Scope,
    private readonly entry: Entry,
    private readonly name: string,
    private readonly report: (error: unknown) => void,
  ) {
    this.state = scope.state;
    const byName = getOrCreate(memories, this.state, () => new Map());
    this.memory = getOrCreate(byName, `${name} ${entry.key}`, () => ({}));
  }

  get isStored(): boolean {
    return this.memory.stored !== undefined;
  }

  get initialValue(): unknown {
    return decode(JSON.parse(this.memory.initial ?? 'null'));
  }

  takeAsDefault(): void {
    this.isDefault = !this.isStored;
    afterFlush(() => (this.isDefault = false));
  }

  start(): Stop {
    const saving = new Effect(() => this.save(), this.report);
    this.scope.persistentNames.set(this.name, this);
    saving.run();
    this.wasUnreadable = !this.restore();
    afterFlush(() => (this.isStarting = false));
    // Saving is tried again when the user leaves, because a full storage may have room by then.
    const stopWatching = this.entry.watch(
      () => this.restore(),
      () => saving.invalidate(),
    );
    return () => {
      stopWatching();
      this.scope.persistentNames.delete(this.name);
      // The change that removed the element may not have been saved yet.
      saving.run();
      saving.stop();
    };
  }

  /** Copies the stored value into the state. Returns whether the storage could be read. */
  private restore(): boolean {
    const { name, memory } = this;
    try {
      const contents = this.entry.read();
      const { values, times } = contents;
      const stored = Object.hasOwn(values, name) ? JSON.stringify(values[name]) : undefined;
      if (stored === memory.stored) return true;
      if (this.wasOverwritten(stored, contents)) {
        this.entry.write(name, JSON.parse(memory.stored!), memory.writtenAt!);
        return true;
      }
      const before = this.state[name];
      const value = decode(JSON.parse(stored ?? memory.initial!));
      this.state[name] = keepAccessors(
        before,
        this.isStarting ? value : reuseObjects(before, value),
      );
      memory.stored = stored;
      memory.writtenAt = times?.[name];
      memory.agreed = this.readState();
      return true;
    } catch (error) {
      this.report(error);
      return false;
    }
  }

  /**
   * Returns whether another tab has undone this name's latest change by accident. A tab that stores
   * one name of a key writes the others as it knows them, and may not know of their changes yet.
   */
  private wasOverwritten(stored: string | undefined, { values, times }: Contents): boolean {
    const isByOtherName = stored === undefined ? Object.keys(values).length : times;
    const writtenAt = times?.[this.name] ?? Date.now() - LONGEST_RACE;
    return !!isByOtherName && writtenAt < (this.memory.writtenAt ?? 0);
  }

  private save(): void {
    const { memory, entry } = this;
    const text = this.readState();
    if (this.isDefault || memory.agreed === undefined) memory.initial = memory.agreed = text;
    // Changes that the page makes while it starts must not overwrite unreadable stored text.
    if (this.isStarting && this.wasUnreadable) memory.agreed = text;
    if (text === memory.agreed) return;
    // Each write of a name gets a later time than the last, even within one millisecond.
    const now = Math.max(Date.now(), (memory.writtenAt ?? 0) + 1);
    entry.write(this.name, JSON.parse(text), now);
    memory.writtenAt = now;
    memory.agreed = memory.stored = text;
    // The other scopes are told after the flush. If they were told now, this effect would come to
    // depend on the data that they read.
    afterFlush(() => entry.announce());
  }

  private readState(): string {
    trackName(this.state, this.name);
    try {
      return JSON.stringify(encode(this.state[this.name]));
    } catch (cause) {
      const problem = `cannot store ${quote(this.name)}, which may contain itself: ${String(cause)}`;
      throw new Fault('storage', problem, { cause });
    }
  }
}
