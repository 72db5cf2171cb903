import { type Data, getOrCreate } from '../../core/base/index.js';
import { Fault, type Stop, quote } from '../../core/messages/index.js';
import { afterFlush } from '../../core/updates/index.js';
import { Effect, type Scope, trackName } from '../../core/state/index.js';
import type { Entry } from './entry.js';
import { decode, encode } from './format.js';
import { reuseObjects } from './reuse.js';

/** Remembers earlier values of one name of one state, each as the JSON of the encoded value. */
interface Memory {
  /** The name's value before anything was restored from the storage. */
  initial?: string;
  /** The name's value when it was last restored or saved. */
  agreed?: string;
  /** The value that was in the storage at the last restore or save. */
  stored?: string | undefined;
}

const NO_VALUE = JSON.stringify(encode(undefined));

/**
 * Holds the memories by state and not by element. A state may be shared, may outlast its element,
 * and may have newer values than a storage that is full.
 */
const memories = new WeakMap<Data, Map<string, Memory>>();

/** Keeps one name of a scope in sync with its value in `localStorage`. */
export class StoredName {
  private readonly state: Data;
  private readonly memory: Memory;
  /** True until the flush in which the name was first restored is over. */
  private isStarting = true;
  /** False if this name of the state has been synced before, and so may hold the user's edits. */
  private readonly isFirst: boolean;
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
    this.isFirst = this.memory.agreed === undefined;
  }

  start(): Stop {
    const saving = new Effect(() => this.save(), this.report);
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
      // The change that removed the element may not have been saved yet.
      saving.run();
      saving.stop();
    };
  }

  /** Copies the stored value into the state. Returns whether the storage could be read. */
  private restore(): boolean {
    const { name, memory } = this;
    try {
      const values = this.entry.read();
      const stored = Object.hasOwn(values, name) ? JSON.stringify(values[name]) : undefined;
      if (stored !== undefined) this.scope.restored.set(name, decode(JSON.parse(memory.initial!)));
      if (stored === memory.stored) return true;
      const value = decode(JSON.parse(stored ?? memory.initial!));
      this.state[name] = this.isStarting ? value : reuseObjects(this.state[name], value);
      memory.stored = stored;
      memory.agreed = this.readState();
      return true;
    } catch (error) {
      this.report(error);
      return false;
    }
  }

  private save(): void {
    const { memory, entry } = this;
    const text = this.readState();
    // The value with which a form field declares a name is the server's default and not the user's
    // choice, so that value is not stored.
    const isDefaultFromField =
      this.scope.declaredByFields.has(this.name) &&
      ((this.isStarting && this.isFirst) || memory.agreed === NO_VALUE);
    if (isDefaultFromField || memory.agreed === undefined) memory.initial = memory.agreed = text;
    // Changes that the page makes while it starts must not overwrite unreadable stored text.
    if (this.isStarting && this.wasUnreadable) memory.agreed = text;
    if (text === memory.agreed) return;
    entry.write(this.name, JSON.parse(text));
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
