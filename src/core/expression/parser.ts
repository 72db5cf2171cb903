import { fail } from '../messages/index.js';
import { MAX_DEPTH, checkPath } from '../config/index.js';
import {
  type Assignment,
  type Expression,
  From,
  Op,
  type Operation,
  type Source,
  apply,
  asTarget,
  literal,
  sourceForPath,
  variable,
} from './tree.js';
import { FORMATS } from './formats.js';
import { GLOBALS, KEYWORDS } from './globals.js';
import {
  ARITHMETIC,
  COMPARISONS,
  join,
  negate,
  not,
  toArrayOf,
  toKey,
  lastOperand,
  toObjectOf,
} from './operators.js';
import { NAME, NUMBER, Scanner } from './scanner.js';

/** Lists the binary operators by level of precedence, from the lowest to the highest. */
const LEVELS = ['??', '||', '&&', '== != === !==', '< <= > >=', '+ -', '* / %'].map((level) =>
  level.split(' '),
);
/**
 * The index of the first level after the logical operators. The operand of `not` is parsed from
 * this level, so `not a == b` means `!(a == b)`.
 */
const FIRST_COMPARISON_LEVEL = 3;
/**
 * The greatest number of binary operators, property accesses and calls in one expression. The
 * evaluator recurses once for each link of a chain like `a.b.c`, and must not overflow the stack.
 */
const MAX_STEPS = 1000;
/**
 * The greatest number of characters in an expression. The members of a list become the arguments of
 * one call, so a very long list could overflow the stack too.
 */
const MAX_LENGTH = 100_000;

const ARROW = /([\p{ID_Continue}$]+|\([\p{ID_Continue}$\s,]*\))\s*=>/uy;
/** Matches `@name` or `#id`, which may be spelled like `first-name` or `user[email]`. */
const SIGIL_AND_NAME = /[@#][\p{ID_Continue}$-]*[\p{ID_Continue}$](\[\w*\]){0,9}/uy;
/** Matches an index that may be part of a field's name, as in `@Order.Lines[0].Price`. */
const INDEX_IN_NAME = /\[\d*\]/y;

const ACTION_VARIABLES = ['$event', '$value', '$fire'];

/**
 * Parses a binding's expression. `variables` are the names that the caller of `evaluate` supplies.
 */
export function parseExpression(text: string, variables: string[] = []): Expression {
  return new Parser(text, variables, false).whole();
}

export function parseStatements(text: string): Expression {
  return new Parser(text, ACTION_VARIABLES, true).whole();
}

class Parser extends Scanner {
  private depth = -1;
  private steps = 0;

  constructor(
    text: string,
    private variables: string[],
    private readonly isAction: boolean,
  ) {
    super(text);
    if (text.length > MAX_LENGTH) fail('limit', `the expression is over ${MAX_LENGTH} characters`);
  }

  whole(): Expression {
    const parts = [this.expression()];
    while (this.isAction && this.take(';'))
      if (this.token && this.token !== ';') parts.push(this.expression());
    if (this.token) this.failExpecting('an operator');
    return parts.length > 1 ? apply(lastOperand, parts) : parts[0]!;
  }

  private expression(): Expression {
    return this.nested(() => this.arrow() ?? this.assignment());
  }

  private arrow(): Expression | undefined {
    const { index, variables: outer } = this;
    const head = this.takeMatch(ARROW)?.[1]!.replace(/[()]/g, '').trim();
    if (head === undefined) return undefined;
    const parameters = head ? checkPath(head.split(',').map((name) => name.trim())) : [];
    if (!parameters.every((name) => NAME.test(name))) this.fail('expected names', index);
    if (this.token === '{') this.fail('an object after "=>" needs parentheses');
    this.variables = [...outer, ...parameters];
    const body = this.expression();
    this.variables = outer;
    return { op: Op.Arrow, parameters, body };
  }

  private assignment(): Expression {
    const left = this.binary(0);
    if (this.take('?')) {
      const whenTrue = this.expression();
      this.expect(':');
      return { op: Op.Conditional, operands: [left, whenTrue, this.expression()] };
    }
    if (!/^[+-]?=$/.test(this.token)) return left;
    const target = this.assignable(left, this.index);
    const operator = this.next().slice(0, -1);
    const value = this.expression();
    return {
      op: Op.Assignment,
      target,
      value,
      combine: operator ? operationOf(operator, [value]) : undefined,
    };
  }

  private binary(level: number): Expression {
    if (level === LEVELS.length) return this.unary();
    let left = this.binary(level + 1);
    while (LEVELS[level]!.includes(this.token)) {
      this.countStep();
      const operator = this.next();
      const operands: [Expression, Expression] = [left, this.binary(level + 1)];
      left =
        level < FIRST_COMPARISON_LEVEL
          ? { op: Op.Logical, operator, operands }
          : apply(operationOf(operator, operands), operands);
    }
    return left;
  }

  private unary(): Expression {
    const { token, index } = this;
    if (!/^(not|!|-|--|\+\+)$/.test(token)) return this.postfix();
    this.next();
    const operand = this.nested(() =>
      token === 'not' ? this.binary(FIRST_COMPARISON_LEVEL) : this.unary(),
    );
    if (isIncrement(token)) return this.increment(operand, token, index);
    return apply(token === '-' ? negate : not, [operand]);
  }

  private postfix(): Expression {
    let left = this.primary();
    while (/^(\?\.|[.[(])$/.test(this.token)) left = this.access(left);
    const { token, index } = this;
    if (!isIncrement(token)) return left;
    this.next();
    return { ...this.increment(left, token, index), givesEarlier: true };
  }

  private access(object: Expression): Expression {
    this.countStep();
    const isOptional = this.take('?.');
    const isPath = object.op === Op.Source && !object.fallback;
    if (this.take('(')) {
      const operands = this.list(')', () => this.expression());
      return {
        op: Op.Call,
        callee: isPath ? { ...object, isCalled: true } : object,
        operands,
        isOptional,
      };
    }
    if (this.take('[')) {
      const key = this.expression();
      this.expect(']');
      const isFixed = key.op === Op.Literal && typeof key.value === 'string';
      return isFixed && isPath
        ? withStep(object, toKey(key.value))
        : { op: Op.Member, object, key };
    }
    if (!isOptional) this.next();
    const key = this.name();
    if (!isPath) return { op: Op.Member, object, key };
    const index = object.query && this.takeMatch(INDEX_IN_NAME)?.[0];
    return withStep(object, key + (index ?? ''));
  }

  private primary(): Expression {
    const { token } = this;
    if (NUMBER.test(token)) return literal(Number(this.next()));
    if (NAME.test(token)) return this.reference();
    if (token === '"' || token === "'") return literal(this.takeText(token)[0]);
    if (token === '`') return this.template();
    if (this.take('['))
      return apply(
        toArrayOf,
        this.list(']', () => this.expression()),
      );
    if (this.take('{')) return apply(toObjectOf, this.list('}', () => this.property()).flat());
    if (this.take('(')) {
      const inner = this.expression();
      this.expect(')');
      return inner;
    }
    const [source] = this.takeMatch(SIGIL_AND_NAME) ?? this.failExpecting('a value');
    return {
      op: Op.Source,
      from: token === '@' ? From.FieldName : From.Id,
      query: source.slice(1),
    };
  }

  private reference(): Expression {
    const { index } = this;
    const name = this.name();
    if (KEYWORDS.has(name)) return literal(KEYWORDS.get(name));
    if (this.variables.includes(name)) return variable(name);
    if (Object.hasOwn(FORMATS, name)) return { op: Op.Format, name };
    if (ACTION_VARIABLES.includes(name)) this.fail(`only an action has ${name}`, index);
    const source = sourceForPath([name]);
    return Object.hasOwn(GLOBALS, name)
      ? { ...source, fallback: { value: GLOBALS[name] } }
      : source;
  }

  private template(): Expression {
    const parts: Expression[] = [];
    for (;;) {
      const [text, isOpen] = this.takeText('`');
      parts.push(literal(text));
      if (!isOpen) return apply(join, parts);
      parts.push(this.expression());
      if (this.token !== '}') this.failExpecting('"}"');
    }
  }

  private property(): [key: Expression, value: Expression] {
    const { token, index } = this;
    let key: Expression;
    if (this.take('[')) {
      key = this.expression();
      this.expect(']');
    } else if (NAME.test(token)) {
      const isShorthand = /^\s*[,}]/.test(this.text.slice(index + token.length));
      if (isShorthand) return [literal(token), this.reference()];
      key = literal(this.name());
    } else if (/^["'.\d]/.test(token)) key = this.primary();
    else this.failExpecting('a key');
    this.expect(':');
    return [key, this.expression()];
  }

  private list<Item>(end: string, parseItem: () => Item): Item[] {
    const items: Item[] = [];
    while (!this.take(end)) {
      items.push(parseItem());
      if (this.token !== end && !this.take(',')) this.failExpecting(`"," or "${end}"`);
    }
    return items;
  }

  private name(): string {
    return NAME.test(this.token) ? checkPath([this.next()])[0]! : this.failExpecting('a name');
  }

  private increment(operand: Expression, operator: string, index: number): Assignment {
    const target = this.assignable(operand, index);
    return { op: Op.Assignment, target, value: literal(1), combine: operationOf(operator[0]!, []) };
  }

  private assignable(target: Expression, index: number): Assignment['target'] {
    if (!this.isAction) this.fail('a binding cannot assign', index);
    if (target.op === Op.Source) return asTarget(target);
    if (target.op === Op.Member) return target;
    return this.fail('only a name or a path can be assigned', index);
  }

  private nested(parse: () => Expression): Expression {
    if (++this.depth > MAX_DEPTH) fail('limit', `the expression is nested over ${MAX_DEPTH} deep`);
    const result = parse();
    this.depth--;
    return result;
  }

  private countStep(): void {
    if (++this.steps > MAX_STEPS)
      fail('limit', `the expression has over ${MAX_STEPS} operators and steps`);
  }
}

function withStep(source: Source, step: string): Source {
  return { ...source, path: [...(source.path ?? []), step] };
}

function isIncrement(token: string): boolean {
  return token === '++' || token === '--';
}

/**
 * Returns the function for a binary operator. `+` joins text only if an operand is written as text,
 * and otherwise adds numbers. A form field's string value therefore never turns a sum into text.
 */
function operationOf(operator: string, operands: Expression[]): Operation {
  if (operator === '+' && operands.some(isWrittenAsText)) return join;
  return COMPARISONS[operator] ?? ARITHMETIC[operator as keyof typeof ARITHMETIC];
}

function isWrittenAsText(expression: Expression): boolean {
  return expression.op === Op.Literal
    ? typeof expression.value === 'string'
    : expression.op === Op.Apply && expression.operation === join;
}
