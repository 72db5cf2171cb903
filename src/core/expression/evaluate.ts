import { type Data, isObject } from '../base/index.js';
import { isElement } from '../dom/index.js';
import { describe, fail, quote } from '../messages/index.js';
import { asStoredIn, isReactive, trackContents } from '../updates/index.js';
import { MAX_DEPTH, type Path, unshared } from '../config/index.js';
import {
  type Arrow,
  type Assignment,
  type Call,
  type Expression,
  From,
  type Member,
  Op,
  type Source,
} from './tree.js';
import { FORMATS, languageOf } from './formats.js';
import { join, toKey } from './operators.js';
import { type Method, admit, checkCall, checkPassed, readMember, readPath } from './safety.js';

/** Where a value is kept. */
export interface Place {
  start: unknown;
  path: Path;
  /** True if `start` only wraps a value, so that the first step cannot be assigned. */
  isValue?: boolean;
  /** True if data chose the last step. */
  isKeyChosen?: boolean;
  /** For an action's search, such as `#id`: where the path leads if the search is made now. */
  findAgain?: (path: Path) => Place;
}

/** How an expression reaches the page around one element. */
export interface Frame {
  readonly element: Element;
  locate(source: Source): Place;
  read(source: Source): unknown;
  /** If present, collects the objects whose properties the expression reads, such as `order` in `order.total`. */
  readonly records?: object[] | undefined;
  /** Only an action has these. */
  assign?(target: Assignment['target'], place: Place, value: unknown): void;
  /** Gives a function to call in place of the method, if the call may have to wait for the page. */
  substituteFor?(place: Place): Method | undefined;
  afterCall?(place: Place, method: Method, result: unknown): void;
}

/** How many arrows are running inside each other. */
let depth = 0;

/** Gives an expression's value. Variables that hold the page's data must have passed `admitAndTrack`. */
export function evaluate(expression: Expression, variables: object, frame: Frame): unknown {
  switch (expression.op) {
    case Op.Variable:
      return (variables as Data)[expression.name];
    case Op.Member:
      return readStep(
        noteRecord(frame, evaluate(expression.object, variables, frame)),
        keyOf(expression, variables, frame),
      );
    case Op.Source:
      return frame.read(expression);
    case Op.Literal:
      return unshared(expression.value);
    case Op.Apply:
      return expression.operation(...evaluateAll(expression.operands, variables, frame));
    case Op.Logical: {
      const { operator, operands } = expression;
      const left = evaluate(operands[0], variables, frame);
      const decides = operator === '??' ? left != null : !left === (operator === '&&');
      return decides ? left : evaluate(operands[1], variables, frame);
    }
    case Op.Conditional: {
      const [test, whenTrue, whenFalse] = expression.operands;
      return evaluate(evaluate(test, variables, frame) ? whenTrue : whenFalse, variables, frame);
    }
    case Op.Format:
      return (value: unknown, ...settings: never[]) =>
        FORMATS[expression.name]!(languageOf(frame.element), value, ...settings);
    case Op.Arrow:
      return toFunction(expression, variables, frame);
    case Op.Call:
      return call(expression, variables, frame);
    case Op.Assignment:
      return assign(expression, variables, frame);
  }
}

export function locate(expression: Expression, variables: object, frame: Frame): Place {
  if (expression.op === Op.Source) return frame.locate(expression);
  if (expression.op !== Op.Member)
    return placeOfValue(
      evaluate(expression, variables, frame),
      [],
      (expression as { name?: string }).name,
    );
  const outer = locate(expression.object, variables, frame);
  const path = [...outer.path, keyOf(expression, variables, frame)];
  return { ...outer, path, isKeyChosen: typeof expression.key !== 'string' };
}

/** A place that begins at a value which nothing else holds. `name` is what errors call it. */
export function placeOfValue(value: unknown, path: Path = [], name = 'value'): Place {
  return { start: { [name]: value }, path: [name, ...path], isValue: true };
}

/** Reads a member, and depends on its contents. */
export function readStep(owner: unknown, key: string): unknown {
  const value = readMember(owner, key);
  if (typeof value === 'object' && value) trackContents(value);
  return value;
}

/** Adds an object to the frame's records. Arrays, and what an arrow goes through, come and go with the same data. */
export function noteRecord<Value>({ records }: Frame, value: Value): Value {
  if (records && !depth && isObject(value) && !Array.isArray(value)) records.push(value);
  return value;
}

export function readPlace({ start, path }: Place): unknown {
  return path.reduce(readStep, start);
}

/** What holds the place's last step. `visit` gets the objects on the way. */
export function holderAt({ start, path }: Place, visit?: (object: object) => void): unknown {
  return readPath(start, path.slice(0, -1), visit);
}

/** Whether the first step has a value, whatever the later ones give. */
export function hasStart({ start, path }: Place): boolean {
  return readPlace({ start, path: path.slice(0, 1) }) !== undefined;
}

/** The path goes from `start` to the method. */
export function failForMethod({ start, path, isValue }: Place): never {
  const name = quote(path.slice(isValue && path.length > 1 ? 1 : 0).join('.'));
  const owner = isElement(start) ? describe(start) : isValue ? quote(path[0]) : 'the item or scope';
  return fail('missing-method', `${owner} has no method ${name}`);
}

/** Lets a value from the page into an expression, which depends on its contents from then on. */
export function admitAndTrack(value: unknown, name: string): unknown {
  if (isObject(admit(value, name))) trackContents(value as object);
  return value;
}

function keyOf({ key }: Member, variables: object, frame: Frame): string {
  return typeof key === 'string' ? key : toKey(evaluate(key, variables, frame));
}

function evaluateAll(expressions: Expression[], variables: object, frame: Frame): unknown[] {
  return expressions.map((expression) => evaluate(expression, variables, frame));
}

function toFunction({ parameters, body }: Arrow, outer: object, frame: Frame): Method {
  return (...values) => {
    const variables: Data = { ...outer };
    parameters.forEach((name, index) => (variables[name] = admitAndTrack(values[index], name)));
    try {
      if (++depth > MAX_DEPTH) fail('limit', `the expression calls itself over ${MAX_DEPTH} deep`);
      return checkPassed(evaluate(body, variables, frame));
    } finally {
      depth--;
    }
  };
}

function call({ callee, operands, isOptional }: Call, variables: object, frame: Frame): unknown {
  const place = locate(callee, variables, frame);
  const name = place.path.at(-1) ?? '';
  const holder = holderAt(place, (object) => trackContents(noteRecord(frame, object)));
  const found = frame.substituteFor?.(place) ?? readMember(holder, name);
  if (typeof found !== 'function') {
    // A binding may be read before the host has its function, as before it has any other value.
    const mayCome =
      !frame.assign &&
      callee.op === Op.Source &&
      callee.from === From.Host &&
      holder === place.start;
    if (holder == null || (found == null && (isOptional || mayCome))) return undefined;
    failForMethod(place);
  }
  const method = checkCall(found as Method, holder, name);
  const values = evaluateAll(operands, variables, frame).map(checkPassed);
  if (isObject(values[0]) && !isReactive(holder)) values[0] = asStoredIn(holder, values[0]);
  const result = method.apply(holder, values);
  frame.afterCall?.(place, method, result);
  return admitAndTrack(result, name);
}

function assign(assignment: Assignment, variables: object, frame: Frame): unknown {
  const { target, combine, givesEarlier } = assignment;
  const place = locate(target, variables, frame);
  // A count or a text that has no value yet starts from nothing.
  const earlier = combine && (readPlace(place) ?? (combine === join ? '' : 0));
  const given = checkPassed(evaluate(assignment.value, variables, frame));
  // Adding a missing amount must not wipe the total.
  const value = combine ? (combine(earlier, given) ?? earlier) : given;
  frame.assign!(target, place, value);
  return givesEarlier ? Number(earlier) : value;
}
