import { type Data, isObject, toArray, toText } from '../base/index.js';
import { fail } from '../messages/index.js';
import type { Site } from '../ownership/index.js';
import { choose, expectString, parsePath } from '../config/index.js';
import {
  type Expression,
  From,
  type Method,
  Op,
  type Place,
  memberChain,
  asTarget,
  evaluate,
  isBuiltIn,
  literal,
  sourceForPath,
  nodesIn,
  parseStatements,
  readPath,
  variable,
} from '../expression/index.js';
import { withConversions, eventPath, targetPath } from '../resolver/index.js';
import {
  announceWrite,
  checkAssignable,
  compileTarget,
  pathTarget,
  deferIfInUse,
} from '../writer/index.js';
import { compileFire } from './fire.js';
import { ActionFrame } from './frame.js';
import { type Recipient, compileRecipient, toHost } from './recipients.js';

/**
 * Reads an action's value at once, because an event loses its targets after dispatch, and returns a
 * function that performs the action. That function returns the result of the action's method, which
 * may be a promise.
 */
export type Prepare = (site: Site, event: Event | undefined) => () => unknown;
type ActionStep = (frame: ActionFrame, value: unknown, event: Event | undefined) => unknown;

export interface Setting {
  behavior: string;
  /** The property whose assignment triggers the action, if the trigger is not an event. */
  watched: string | undefined;
  /** If true, a method is looked up on the row's item first, and then on the host. */
  prefersItem: boolean;
}

/** Maps each name that `withArgs` accepts to its position among a method's default arguments. */
export const ARGUMENTS = { self: 0, val: 1, event: 2 };

/**
 * Compiles an action's `prop`, `fire`, `fn` and `do`. Returns `undefined` if it has none of them.
 */
export function compileEffects(options: Data, setting: Setting): Prepare | undefined {
  const recipient = compileRecipient(options);
  const effects: ActionStep[] = [];
  if (options.prop !== undefined) effects.push(compileAssignment(options, recipient));
  if (options.fire !== undefined) {
    const fire = compileFire(options.fire);
    effects.push(({ site }, value) => fire(recipient?.(site) ?? site.element, value));
  }
  if (options.fn !== undefined) effects.push(compileCall(options, recipient, setting));
  const statements = options.do !== undefined && parseStatements(expectString(options.do, 'do'));
  const needsValue =
    effects.length > 0 || (statements && nodesIn(statements).some(isValueVariable));
  if (statements) effects.push(stepForStatements(statements));
  if (!effects.length) return undefined;

  const expression = withConversions(compileValue(options, setting), options);
  return (site, $event) => {
    // An action that an assignment triggers does not assign an equal value. Otherwise two elements
    // that pass a property to each other would loop forever.
    const frame = new ActionFrame(site, setting.behavior, !setting.watched);
    const value = needsValue ? evaluate(expression, { $event }, frame) : undefined;
    return () => effects.map((effect) => effect(frame, value, $event)).at(-1);
  };
}

function compileValue(options: Data, { watched }: Setting): Expression {
  if ('val' in options) return literal(options.val);
  const onEvent = eventPath(options);
  if (onEvent) return memberChain(variable('$event'), onEvent);
  if (options.valFromItem !== undefined) {
    const onItem = parsePath(options.valFromItem, 'valFromItem');
    return sourceForPath(onItem[0] === '$index' ? ['$index'] : ['$item', ...onItem]);
  }
  const path = watched && options.vft === undefined ? [watched] : targetPath(options);
  return { op: Op.Source, from: From.Self, path };
}

function isValueVariable(node: Expression): boolean {
  return node.op === Op.Variable && node.name === '$value';
}

function stepForStatements(statements: Expression): ActionStep {
  return (frame, $value, $event) => {
    const $fire = (type: unknown, detail: unknown) =>
      compileFire(toText(type))(frame.element, detail);
    evaluate(statements, { $event, $value, $fire }, frame);
  };
}

function compileAssignment(options: Data, recipient: Recipient | undefined): ActionStep {
  const name = expectString(options.prop, 'prop');
  const isProperty = options.as === undefined;
  const path = isProperty ? parsePath(name, 'prop') : [];
  const source = asTarget(sourceForPath(path));
  if (source.from === From.Row && source.path!.length < 2)
    fail('bad-option', 'prop must name a property of $item');
  const plain = isProperty ? pathTarget(path) : compileTarget(name, options.as);
  // A write to the host or a row's item is never postponed, because the next action may read it.
  const isState = isProperty && (!recipient || source.from === From.Row);
  const onElement = deferIfInUse(name, plain);
  return (frame, value) => {
    const place: Place = isState
      ? frame.require(source)
      : { start: (recipient ?? toHost)(frame.site), path };
    checkAssignable(place);
    const target = isState ? pathTarget(place.path) : onElement;
    const owner = place.start as object;
    if (options.toggleProp) value = !target.read(owner);
    else if (options.plusEq) value = add(target.read(owner), value);
    target.write(owner, value, frame.always);
    announceWrite(place);
  };
}

/**
 * Implements `plusEq` for arrays, numbers and strings. The sum is numeric if either side is a
 * number, even if an input or an attribute holds the total as a string.
 */
function add(total: unknown, amount: unknown): unknown {
  if (Array.isArray(total ?? amount)) return [...toArray(total ?? []), ...toArray(amount)];
  const sum = Number(total ?? 0) + Number(amount);
  const isNumeric = (typeof total === 'number' || typeof amount === 'number') && !isNaN(sum);
  return isNumeric ? sum : toText(total) + toText(amount);
}

function compileCall(
  options: Data,
  recipient: Recipient | undefined,
  { prefersItem }: Setting,
): ActionStep {
  const path = parsePath(options.fn, 'fn');
  if (!path.length) fail('bad-option', 'fn needs a name');
  const { withArgs } = options;
  const order =
    withArgs === undefined
      ? withArgs
      : toArray(withArgs).map((name) => choose(ARGUMENTS, name, 'withArgs'));
  const itemWithMethod = ({ context }: Site) => {
    const item = context.row?.item;
    const method = isObject(item) && readPath(item, path);
    return typeof method === 'function' && !isBuiltIn(method as Method) ? item : undefined;
  };
  return (frame, value, event) => {
    const { site } = frame;
    const given = recipient?.(site) ?? (prefersItem ? itemWithMethod(site) : undefined);
    const place: Place = given ? { start: given, path } : frame.require(sourceForPath(path));
    // If the path begins with a row's name, the `self` argument is that row's item.
    const self = place.isValue ? readPath(place.start, place.path.slice(0, 1)) : place.start;
    const defaultArgs = [self, value, event];
    return frame.call(
      place,
      defaultArgs,
      order?.map((index) => defaultArgs[index]),
    );
  };
}
