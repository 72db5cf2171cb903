import { type Data, isObject } from '../base/index.js';
import { isElement } from '../dom/index.js';
import { describeElement, fail, quote } from '../messages/index.js';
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
import { formatFor } from './formats.js';
import { join, toKey } from './operators.js';
import {
  type Method,
  checkReadable,
  checkCall,
  checkPassed,
  readMember,
  readPath,
} from './safety.js';

/** The location of a value: an object to start from, and a path of property names to follow. */
export interface Place {
  start: unknown;
  path: Path;
  /** True if `start` is only a wrapper around a value, so the first step cannot be assigned. */
  isValue?: boolean;
  /** True if the last step was computed, as in `object[key]`, and so may come from data. */
  isKeyChosen?: boolean;
  /**
   * Repeats the search for an element such as `#id`, and returns the place that the path leads to
   * now. Only the places that an action locates have this function.
   */
  findAgain?: (path: Path) => Place;
}

/** Gives the evaluator access to the names and elements around the element of an expression. */
export interface Frame {
  readonly element: Element;
  locate(source: Source): Place;
  read(source: Source): unknown;
  /**
   * If this array is present, the evaluator adds each object whose properties the expression reads,
   * such as `order` in `order.total`.
   */
  readonly objectsRead?: object[] | undefined;
  /** Performs an assignment. Only an action's frame has this method and the two below. */
  assign?(target: Assignment['target'], place: Place, value: unknown): void;
  /**
   * Returns a function to call in place of a method, such as `focus`, that may have to wait until
   * the page has been updated.
   */
  substituteFor?(place: Place): Method | undefined;
  afterCall?(place: Place, method: Method, result: unknown): void;
}

/** The number of calls to the markup's arrow functions that are running inside each other. */
let arrowDepth = 0;

/**
 * Returns the value of an expression. The caller must pass any of the page's data through
 * `checkAndTrack` before putting the data in `variables`.
 */
export function evaluate(expression: Expression, variables: object, frame: Frame): unknown {
  switch (expression.op) {
    case Op.Variable:
      return (variables as Data)[expression.name];
    case Op.Member:
      return readStep(
        noteObjectRead(frame, evaluate(expression.object, variables, frame)),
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
      return formatFor(frame.element, expression.name);
    case Op.Arrow:
      return toFunction(expression, variables, frame);
    case Op.Call:
      return call(expression, variables, frame);
    case Op.Assignment:
      return assign(expression, variables, frame);
  }
}

/** Returns where an expression's value is kept, so that the value can be assigned or called. */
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

/**
 * Returns a place that begins at a value which is not a property of any object, such as the result
 * of a call. Error messages refer to the value as `name`.
 */
export function placeOfValue(value: unknown, path: Path = [], name = 'value'): Place {
  return { start: { [name]: value }, path: [name, ...path], isValue: true };
}

/** Reads a property. If the value is an object, the running watcher depends on its contents. */
export function readStep(owner: unknown, key: string): unknown {
  const value = readMember(owner, key);
  if (typeof value === 'object' && value) trackContents(value);
  return value;
}

/**
 * Adds an object to the frame's `objectsRead`. Arrays, and objects that are read inside an arrow
 * function, are left out, because they may be replaced while the data stays the same.
 */
export function noteObjectRead<Value>({ objectsRead }: Frame, value: Value): Value {
  if (objectsRead && !arrowDepth && isObject(value) && !Array.isArray(value))
    objectsRead.push(value);
  return value;
}

export function readPlace({ start, path }: Place): unknown {
  return path.reduce(readStep, start);
}

/**
 * Returns the object that has the last step of the path as a property. `visit` is called with each
 * object on the way there.
 */
export function ownerOfLastStep({ start, path }: Place, visit?: (object: object) => void): unknown {
  return readPath(start, path.slice(0, -1), visit);
}

/** Returns whether the first step of the path has a value, even if a later step has none. */
export function hasFirstStep({ start, path }: Place): boolean {
  return readPlace({ start, path: path.slice(0, 1) }) !== undefined;
}

/** Throws a `missing-method` error. The place's path leads from `start` to the missing method. */
export function failForMethod({ start, path, isValue }: Place): never {
  const name = quote(path.slice(isValue && path.length > 1 ? 1 : 0).join('.'));
  const owner = isElement(start)
    ? describeElement(start)
    : isValue
      ? quote(path[0])
      : 'the item or scope';
  return fail('missing-method', `${owner} has no method ${name}`);
}

/**
 * Checks that an expression may use a value from the page. If the value is an object, the running
 * watcher depends on its contents.
 */
export function checkAndTrack(value: unknown, name: string): unknown {
  if (isObject(checkReadable(value, name))) trackContents(value as object);
  return value;
}

function keyOf({ key }: Member, variables: object, frame: Frame): string {
  return typeof key === 'string' ? key : toKey(evaluate(key, variables, frame));
}

/** This uses a loop, because the callback of `map` would be allocated anew for every operator. */
function evaluateAll(expressions: Expression[], variables: object, frame: Frame): unknown[] {
  const values = new Array<unknown>(expressions.length);
  for (let index = 0; index < values.length; index++)
    values[index] = evaluate(expressions[index]!, variables, frame);
  return values;
}

function toFunction({ parameters, body }: Arrow, outer: object, frame: Frame): Method {
  return (...values) => {
    const variables: Data = { ...outer };
    parameters.forEach((name, index) => (variables[name] = checkAndTrack(values[index], name)));
    try {
      if (++arrowDepth > MAX_DEPTH)
        fail('limit', `the expression calls itself over ${MAX_DEPTH} deep`);
      return checkPassed(evaluate(body, variables, frame));
    } finally {
      arrowDepth--;
    }
  };
}

function call({ callee, operands, isOptional }: Call, variables: object, frame: Frame): unknown {
  const place = locate(callee, variables, frame);
  const name = place.path.at(-1) ?? '';
  const holder = ownerOfLastStep(place, (object) => trackContents(noteObjectRead(frame, object)));
  const found = frame.substituteFor?.(place) ?? readMember(holder, name);
  if (typeof found !== 'function') {
    // A binding may run before a function has been assigned to the host, as it may before any other
    // property has. The call then gives `undefined` instead of an error.
    const mayBeSetLater =
      !frame.assign &&
      callee.op === Op.Source &&
      callee.from === From.Declared &&
      holder === place.start;
    if (holder == null || (found == null && (isOptional || mayBeSetLater))) return undefined;
    failForMethod(place);
  }
  const method = checkCall(found as Method, holder, name);
  const values = evaluateAll(operands, variables, frame).map(checkPassed);
  if (isObject(values[0]) && !isReactive(holder)) values[0] = asStoredIn(holder, values[0]);
  const result = method.apply(holder, values);
  frame.afterCall?.(place, method, result);
  return checkAndTrack(result, name);
}

function assign(assignment: Assignment, variables: object, frame: Frame): unknown {
  const { target, combine, givesEarlier } = assignment;
  const place = locate(target, variables, frame);
  // For operators such as `+=`, a target with no value counts as 0, or as '' when joining text.
  const earlier = combine && (readPlace(place) ?? (combine === join ? '' : 0));
  const given = checkPassed(evaluate(assignment.value, variables, frame));
  // Adding `null` or `undefined` leaves the target's value as it was.
  const value = combine ? (combine(earlier, given) ?? earlier) : given;
  frame.assign!(target, place, value);
  return givesEarlier ? Number(earlier) : value;
}
