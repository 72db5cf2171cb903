import { type Data, getOrCreate } from '../../core/base/index.js';
import { Fault, type Stop, quote } from '../../core/messages/index.js';
import { afterFlush } from '../../core/updates/index.js';
import { Effect, type Scope, trackName } from '../../core/state/index.js';
import type { Entry } from './entry.js';
import { decode, encode } from './format.js';
import { reuse } from './reuse.js';

/** What is known of one name of one state, each as the JSON of an encoded value. */
interface Memory {
  /** What it had before anything was restored. */
  initial?: string;
  /** What it had when it was last restored or saved. */
  agreed?: string;
  /** What the storage had then. */
  stored?: string | undefined;
}

const NO_VALUE = JSON.stringify(encode(undefined));

/** They go by the state, which may be shared, may outlast its element, and may be newer than a full storage. */
const memories = new WeakMap<Data, Map<string, Memory>>();

/** Keeps one name of a scope and its place in the storage in agreement. */
export class StoredName {
  private readonly state: Data;
  private readonly memory: Memory;
  /** True until the first update is over. */
  private isStarting = true;
  /** False when the state has been kept before, and may hold edits. */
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
    // A storage that was full may have room by the time that the page is left.
    const stopWatching = this.entry.watch(
      () => this.restore(),
      () => saving.invalidate(),
    );
    return () => {
      stopWatching();
      // The change that takes the element away may be the last one.
      saving.run();
      saving.stop();
    };
  }

  /** Tells whether the storage could be read. */
  private restore(): boolean {
    const { name, memory } = this;
    try {
      const values = this.entry.read();
      const stored = Object.hasOwn(values, name) ? JSON.stringify(values[name]) : undefined;
      if (stored !== undefined) this.scope.restored.set(name, decode(JSON.parse(memory.initial!)));
      if (stored === memory.stored) return true;
      const value = decode(JSON.parse(stored ?? memory.initial!));
      this.state[name] = this.isStarting ? value : reuse(this.state[name], value);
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
    // What a field has declared is the server's starting value, and nobody's choice.
    const isSeed =
      this.scope.declaredByFields.has(this.name) &&
      ((this.isStarting && this.isFirst) || memory.agreed === NO_VALUE);
    if (isSeed || memory.agreed === undefined) memory.initial = memory.agreed = text;
    // The page that sets itself up must not write over what could not be read.
    if (this.isStarting && this.wasUnreadable) memory.agreed = text;
    if (text === memory.agreed) return;
    entry.write(this.name, JSON.parse(text));
    memory.agreed = memory.stored = text;
    // Not within this effect, which would come to depend on what the others read.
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
