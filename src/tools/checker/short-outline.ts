import type { Data } from '../../core/base/index.js';
import { type Entry, parseEntries } from '../../core/config/index.js';
import type { Trail } from '../options/walk.js';
import { faultsOf } from './runtime.js';

/** Where the parts of a short form's options were written. It answers as the outline of a JSON5 text does. */
export class ShortOutline {
  readonly duplicates: { key: string; index: number }[] = [];
  private entries: Entry[] = [];

  /** `mayRepeat` is for keys that are events, where each entry counts. */
  constructor(
    text: string,
    private readonly options: unknown,
    mayRepeat: boolean,
  ) {
    // be-persistent has several names where the others have one main part.
    const withOneName = text.replace(/^[\w$\s,-]*,/, (names) => ' '.repeat(names.length));
    for (const one of [withOneName, text]) faultsOf(() => (this.entries = parseEntries(one)));
    const seen = new Set<string>();
    for (const { key, keyIndex } of mayRepeat ? [] : this.entries) {
      if (seen.has(key)) this.duplicates.push({ key, index: keyIndex });
      seen.add(key);
    }
  }

  indexOf(trail: Trail, atKey?: boolean): number | undefined {
    const name = trail.find((step) => typeof step === 'string') ?? '';
    const named = this.entries.filter(({ key }) => key === name || key.startsWith(`${name}.`));
    const value = valueAt(this.options, trail);
    if (atKey || typeof value !== 'string') return named[0]?.[atKey ? 'keyIndex' : 'index'];
    // A list is the end of its entry, after `item of`.
    const entry = [...named, ...this.entries].find(({ text }) => text.endsWith(value));
    return entry ? entry.index + entry.text.length - value.length : named[0]?.index;
  }
}

function valueAt(value: unknown, trail: Trail): unknown {
  return trail.reduce((outer, step) => (outer as Data | undefined)?.[step], value);
}
