import { toText } from '../base/collections.js';
import { unshared } from '../config/json.js';
import { type Path, parsePath, readPath } from '../config/path.js';

/** What a transform reads: a row, or an instance of a defined element. */
export interface Scope {
  item?: unknown;
  index?: number | undefined;
}

export type Lookup = (scope: Scope) => unknown;

/** Compiles values, and notes the paths that they read. */
export class Lookups {
  readonly paths: Path[] = [];

  /** Strings look up, arrays interpolate, and the rest is literal. */
  compile(written: unknown): Lookup {
    if (typeof written === 'string') return this.withFallbacks(written);
    if (!Array.isArray(written)) return () => unshared(written);
    const parts = written.map((part: unknown, index) =>
      index % 2 ? this.compile(part) : () => part,
    );
    return (scope) => parts.map((part) => toText(part(scope))).join('');
  }

  private withFallbacks(text: string): Lookup {
    const [first, ...fallbacks] = text.split('??').map((choice) => choice.trim());
    const isLookup = (choice: string) => /^(\.(?![.\s])|\$index$)/.test(choice);
    return fallbacks.reduce<Lookup>((earlier, choice) => {
      const fallback = isLookup(choice) ? this.path(choice) : () => choice;
      return (scope) => earlier(scope) ?? fallback(scope);
    }, this.path(first!));
  }

  private path(text: string): Lookup {
    if (text === '$index') return (scope) => scope.index;
    const path = parsePath(text, 'transform');
    if (path[0] === '$item') path.shift();
    this.paths.push(path);
    return (scope) => readPath(scope.item, path);
  }
}
