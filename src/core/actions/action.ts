import { type Data, isObject, toArray, toText } from '../base/collections.js';
import { fail } from '../base/errors.js';
import { type Block, hasItem, rowOf } from '../base/ownership.js';
import { unshared } from '../config/json.js';
import { choose, expectString } from '../config/options.js';
import { parsePath, readPath } from '../config/path.js';
import { From, eventPath, onHostOrRow, targetPath } from '../resolver/compile.js';
import { convert, optionConversions } from '../resolver/convert.js';
import { readNatural } from '../resolver/natural.js';
import { sparingGestures } from '../writer/sparing.js';
import { announceWrite, compileTarget, pathTarget } from '../writer/targets.js';
import { compileFire } from './fire.js';
import { callMethod, isBuiltIn } from './methods.js';
import { type Recipient, compileRecipient, toHost } from './recipients.js';

/**
 * Reads an action's value now, since an event forgets its target, and gives the step that uses it.
 * That returns what the method returned, which may be a promise.
 */
export type Prepare = (element: Element, event: Event | undefined) => () => unknown;
type Read = (element: Element, event: Event | undefined) => unknown;
type Effect = (element: Element, value: unknown, event: Event | undefined) => unknown;

export interface Setting {
  /** The property whose assignment sets the action off. */
  watched: string | undefined;
  /** Whether a method is looked for on the row's item before the host. */
  prefersItem: boolean;
}

export const ARGUMENTS = { self: 0, val: 1, event: 2 };

/** `undefined` for an action with no effect. */
export function compileEffects(options: Data, setting: Setting): Prepare | undefined {
  const recipient = compileRecipient(options);
  const effects: Effect[] = [];
  if (options.prop !== undefined) effects.push(compileAssignment(options, recipient, setting));
  if (options.fire !== undefined) {
    const fire = compileFire(options.fire);
    effects.push((element, value) => fire(recipient?.(element) ?? element, value));
  }
  if (options.fn !== undefined) effects.push(compileCall(options, recipient, setting));
  if (!effects.length) return undefined;

  const read = compileValue(options, setting);
  const conversions = optionConversions(options);
  return (element, event) => {
    const value = convert(read(element, event), conversions);
    return () => effects.map((effect) => effect(element, value, event)).at(-1);
  };
}

function compileValue(options: Data, { watched }: Setting): Read {
  if ('val' in options) return () => unshared(options.val);
  const onEvent = eventPath(options);
  if (onEvent) return (_, event) => readPath(event, onEvent);
  if (options.valFromItem !== undefined) {
    const onItem = parsePath(options.valFromItem, 'valFromItem');
    if (onItem[0] === '$index') return (element) => enclosingRow(element).index;
    return (element) => readPath(enclosingRow(element).item, onItem);
  }
  const path = watched && options.vft === undefined ? [watched] : targetPath(options);
  return (element) => (path ? readPath(element, path) : readNatural(element));
}

function compileAssignment(
  options: Data,
  recipient: Recipient | undefined,
  { watched }: Setting,
): Effect {
  const name = expectString(options.prop, 'prop');
  const isProperty = options.as === undefined;
  const { from, path } = onHostOrRow(isProperty ? parsePath(name, 'prop') : []);
  if (from === From.Row && path.length < 2)
    fail('bad-option', 'prop must name a property of $item');
  const place = isProperty ? pathTarget(path) : compileTarget(name, options.as);
  // The host's properties are state, which the next action may read.
  const target = recipient || !isProperty ? sparingGestures(name, place) : place;
  const findOwner = from === From.Row ? enclosingRow : (recipient ?? toHost);
  return (element, value) => {
    const owner = findOwner(element);
    if (options.toggleProp) value = !target.read(owner);
    else if (options.plusEq) value = add(target.read(owner), value);
    // Two elements may pass a property to each other, which must come to rest.
    target.write(owner, value, !watched);
    announceWrite(owner, path);
  };
}

/** Numeric when the amount is a number, even if an input or an attribute holds the total as text. */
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
): Effect {
  const path = parsePath(options.fn, 'fn');
  if (!path.length) fail('bad-option', 'fn needs a name');
  const { withArgs } = options;
  const order =
    withArgs === undefined
      ? withArgs
      : toArray(withArgs).map((name) => choose(ARGUMENTS, name, 'withArgs'));
  const itemWithMethod = (element: Element) => {
    const item = rowOf(element)?.item;
    const method = isObject(item) && readPath(item, path);
    return typeof method === 'function' && !isBuiltIn(method as () => unknown) ? item : undefined;
  };
  return (element, value, event) => {
    const self =
      recipient?.(element) ??
      (prefersItem ? itemWithMethod(element) : undefined) ??
      toHost(element);
    const usual = [self, value, event];
    return callMethod(
      self,
      path,
      usual,
      order?.map((index) => usual[index]),
    );
  };
}

function enclosingRow(element: Element): Block {
  const row = rowOf(element);
  return row && hasItem(row)
    ? row
    : fail('missing-target', 'it is not in a be-repeated row that has an item');
}
