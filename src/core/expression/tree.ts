import type { Path } from '../config/index.js';

/** The kinds of node in an expression's syntax tree. */
export const enum Op {
  Literal,
  Source,
  Variable,
  Format,
  Member,
  Call,
  Apply,
  Logical,
  Conditional,
  Arrow,
  Assignment,
}

/**
 * Says where a source is looked for. The order matters: `Nearest` and all later members need a
 * search, whose result may change when elements are added or removed.
 */
export const enum From {
  /** The source is the scope or row that declares the path's first step, or else the host. */
  Declared,
  Row,
  Self,
  Parent,
  Nearest,
  Closest,
  FieldName,
  Id,
  Itemprop,
  Window,
}

/** A node that reads a value from the page, such as `user.name`, `@email` or `#total`. */
export interface Source {
  op: Op.Source;
  from: From;
  /** The selector, name or id to search for. */
  query?: string;
  /**
   * The properties to read. Without a path, the source gives its natural value, such as a field's
   * `value`.
   */
  path?: Path | undefined;
  /**
   * The value to use while the path's first step is undefined in the page. The fallback is a global
   * such as `Math`, or a constant such as a number.
   */
  fallback?: { value: unknown } | undefined;
  /** True if the path ends in a method that the expression calls. */
  isCalled?: boolean;
  /** If true, a name that no scope, row or host has becomes a new name of the nearest scope. */
  mayDeclare?: boolean;
  timing?: Timing | undefined;
}

/** The options of a binding that say when its source is read, such as `on` and `skipInit`. */
export interface Timing {
  on: string | undefined;
  onSet: string | undefined;
  /** If this path is present, the value is read from the event instead of the source. */
  eventPath: Path | undefined;
  eventTest: ((event: Event) => boolean) | undefined;
  skipInit: boolean;
  stopPropagation: boolean;
  nudge: boolean;
}

export type Operation = (...values: unknown[]) => unknown;

export interface Member {
  op: Op.Member;
  object: Expression;
  key: string | Expression;
}

export interface Call {
  op: Op.Call;
  callee: Expression;
  operands: Expression[];
  isOptional: boolean;
}

export interface Assignment {
  op: Op.Assignment;
  target: Source | Member;
  value: Expression;
  /** Combines the target's current value with the given one, for an operator such as `+=`. */
  combine?: Operation | undefined;
  /** True for `n++` and `n--`, whose result is the value from before the assignment. */
  givesEarlier?: boolean;
}

export interface Arrow {
  op: Op.Arrow;
  parameters: string[];
  body: Expression;
}

/**
 * The syntax tree that every way of writing a value compiles to. A tree refers to no element, so
 * many elements can share one.
 */
export type Expression =
  | { op: Op.Literal; value: unknown }
  | { op: Op.Variable | Op.Format; name: string }
  | { op: Op.Apply; operation: Operation; operands: Expression[] }
  | { op: Op.Logical; operator: string; operands: [Expression, Expression] }
  | { op: Op.Conditional; operands: [Expression, Expression, Expression] }
  | Source
  | Member
  | Call
  | Assignment
  | Arrow;

export function literal(value: unknown): Expression {
  return { op: Op.Literal, value };
}

export function variable(name: string): Expression {
  return { op: Op.Variable, name };
}

/**
 * Makes a node that calls a function with the values of the operands. Operators, conversions, array
 * literals and template literals all compile to such a node.
 */
export function apply(operation: Operation, operands: Expression[]): Expression {
  return { op: Op.Apply, operation, operands };
}

/** Makes an expression that reads the path from the value of `start`. */
export function memberChain(start: Expression, path: Path): Expression {
  return path.reduce<Expression>((object, key) => ({ op: Op.Member, object, key }), start);
}

/**
 * Makes the source for a path of names. `$item` and `$index` refer to the enclosing row, `$el` to
 * the element itself, and any other name to a scope, a row or the host.
 */
export function sourceForPath(path: Path): Source {
  const [first, ...rest] = path;
  if (first === '$el') return { op: Op.Source, from: From.Self, path: rest };
  if (first === '$item' || first === '$index')
    return { op: Op.Source, from: From.Row, path: [first.slice(1), ...rest] };
  return { op: Op.Source, from: From.Declared, path };
}

/** Returns a copy of the source for use as the target of an assignment. */
export function asTarget(source: Source): Source {
  return { ...source, fallback: undefined, mayDeclare: source.path?.length === 1 };
}
