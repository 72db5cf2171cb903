// The front end for a transform's values. They read a view's `item` and `index`.
import { type Path, parsePath } from '../config/index.js';
import { type Expression, Op, along, apply, join, literal, variable } from '../expression/index.js';

/** Compiles values, and notes the paths that they read. */
export class Lookups {
  readonly paths: Path[] = [];

  /** Strings look up, arrays interpolate, and the rest is literal. */
  compile(written: unknown): Expression {
    if (typeof written === 'string') return this.withFallbacks(written);
    if (!Array.isArray(written)) return literal(written);
    return apply(
      join,
      written.map((part: unknown, index) => (index % 2 ? this.compile(part) : literal(part))),
    );
  }

  private withFallbacks(text: string): Expression {
    const [first, ...fallbacks] = text.split('??').map((choice) => choice.trim());
    const isLookup = (choice: string) => /^(\.(?![.\s])|\$index$)/.test(choice);
    return fallbacks.reduce<Expression>((earlier, choice) => {
      const fallback = isLookup(choice) ? this.path(choice) : literal(choice);
      return { op: Op.Logical, operator: '??', operands: [earlier, fallback] };
    }, this.path(first!));
  }

  private path(text: string): Expression {
    if (text === '$index') return variable('index');
    const path = parsePath(text, 'transform');
    if (path[0] === '$item') path.shift();
    this.paths.push(path);
    return along(variable('item'), path);
  }
}
