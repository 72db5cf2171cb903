// Compiles the values of a transform. Each is a look-up on the row's item, or on a defined element.
import { type Path, parsePath } from '../config/index.js';
import { type Expression, Op, apply, join, literal, named, toLast } from '../expression/index.js';
import { type ValuePlan, planValue } from '../resolver/index.js';

/** Compiles values, and collects the paths that they read. */
export class Lookups {
  readonly paths: Path[] = [];

  compile(written: unknown): ValuePlan {
    const plan = planValue(this.expressionOf(written));
    // A fixed value reads the item too, so that it is written again when the row gets another.
    return plan.readsNames ? plan : planValue(apply(toLast, [named(['$item']), plan.expression]));
  }

  /** A string is a look-up, an array alternates text and look-ups, and anything else is a literal. */
  private expressionOf(written: unknown): Expression {
    if (typeof written === 'string') return this.withFallbacks(written);
    if (!Array.isArray(written)) return literal(written);
    return apply(
      join,
      written.map((part: unknown, index) => (index % 2 ? this.expressionOf(part) : literal(part))),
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
    if (text === '$index') return named([text]);
    const path = parsePath(text, 'transform');
    if (path[0] === '$item') path.shift();
    this.paths.push(path);
    return named(['$item', ...path]);
  }
}
