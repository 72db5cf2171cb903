import type { Path } from '../config/index.js';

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

/** Where a source is looked for. From `Nearest` on, it takes a search. */
export const enum From {
  /** A scope or a row that declares the path's first step, or else the host. */
  Host,
  Row,
  Self,
  Parent,
  Nearest,
  Closest,
  Name,
  Id,
  Itemprop,
  Window,
}

/** Something in the page that gives a value. */
export interface Source {
  op: Op.Source;
  from: From;
  /** The selector or name that finds it. */
  query?: string;
  /** Absent for its natural value. */
  path?: Path | undefined;
  /** What the path means while nothing has its first step: a global such as `Math`, or a number. */
  fallback?: { value: unknown } | undefined;
  /** Whether the path ends in a method. */
  isCalled?: boolean;
  /** Whether a name that nothing has is taken as a new one of the nearest scope. */
  mayDeclare?: boolean;
  timing?: Timing | undefined;
}

/** When a source is read, if the options say. */
export interface Timing {
  on: string | undefined;
  onSet: string | undefined;
  /** Takes the value from the event. */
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
  /** Joins the target's value with the given one, as for `+=`. */
  combine?: Operation | undefined;
  /** For `n++`, which gives what `n` was. */
  givesEarlier?: boolean;
}

export interface Arrow {
  op: Op.Arrow;
  parameters: string[];
  body: Expression;
}

/** What every way of writing a value compiles to. It holds nothing of any one element. */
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

/** Operators, conversions, arrays and joins are all functions of their operands' values. */
export function apply(operation: Operation, operands: Expression[]): Expression {
  return { op: Op.Apply, operation, operands };
}

export function along(start: Expression, path: Path): Expression {
  return path.reduce<Expression>((object, key) => ({ op: Op.Member, object, key }), start);
}

/** A path that begins with `$item` or `$index` is on the enclosing row, and one with `$el` on the element. */
export function named(path: Path): Source {
  const [first, ...rest] = path;
  if (first === '$el') return { op: Op.Source, from: From.Self, path: rest };
  if (first === '$item' || first === '$index')
    return { op: Op.Source, from: From.Row, path: [first.slice(1), ...rest] };
  return { op: Op.Source, from: From.Host, path };
}

/** The source as the target of an assignment. */
export function asTarget(source: Source): Source {
  return { ...source, fallback: undefined, mayDeclare: source.path?.length === 1 };
}
