// This module compiles the values of a transform. A look-up is a string such as `'address.city'`: a
// path that is read on the row's item, or on the custom element that be-definitive has defined.
import { type Path, parsePath } from '../config/index.js';
import {
  type Expression,
  Op,
  apply,
  join,
  literal,
  sourceForPath,
  lastOperand,
} from '../expression/index.js';
import { type ValuePlan, planValue } from '../resolver/index.js';

/** Compiles the values of one transform, and collects the paths that they read. */
export class LookupCompiler {
  readonly paths: Path[] = [];

  compile(written: unknown): ValuePlan {
    const plan = planValue(this.expressionOf(written));
    // A constant is made to depend on the item, so it is written again when the item changes.
    return plan.readsNames
      ? plan
      : planValue(apply(lastOperand, [sourceForPath(['$item']), plan.expression]));
  }

  /** A string is a look-up, an array alternates text and look-ups, and the rest are literals. */
  private expressionOf(written: unknown): Expression {
    if (typeof written === 'string') return this.withFallbacks(written);
    if (!Array.isArray(written)) return literal(written);
    return apply(
      join,
      written.map((part: unknown, index) => (index % 2 ? this.expressionOf(part) : literal(part))),
    );
  }

  /** Compiles `'.a ?? .b ?? none'`. A fallback is text unless it is `$index` or a dotted path. */
  private withFallbacks(text: string): Expression {
    const [first, ...fallbacks] = text.split('??').map((choice) => choice.trim());
    const isLookup = (choice: string) => /^(\.(?![.\s])|\$index$)/.test(choice);
    return fallbacks.reduce<Expression>((earlier, choice) => {
      const fallback = isLookup(choice) ? this.path(choice) : literal(choice);
      return { op: Op.Logical, operator: '??', operands: [earlier, fallback] };
    }, this.path(first!));
  }

  private path(text: string): Expression {
    if (text === '$index') return sourceForPath([text]);
    const path = parsePath(text, 'transform');
    if (path[0] === '$item') path.shift();
    this.paths.push(path);
    return sourceForPath(['$item', ...path]);
  }
}
