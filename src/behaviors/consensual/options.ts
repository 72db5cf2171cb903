import type { Data } from '../../core/base/index.js';
import { isCustom, matches } from '../../core/dom/index.js';
import { fail } from '../../core/messages/index.js';
import { checkPath, expectObject, expectSelector, expectString } from '../../core/config/index.js';
import { kindOf } from '../../core/controls/index.js';

/** Names the property that holds an element's state, and the values that mean on and off. */
export interface Switch {
  property: string;
  on: unknown;
  off: unknown;
}

export interface Options {
  selector: string;
  within: string | undefined;
  master: Switch;
  member: Switch;
  /** Returns whether the member is on, or `undefined` if the member is neither on nor off. */
  stateOf: (member: Element) => boolean | undefined;
}

export function compile(value: unknown): Options {
  const options = expectObject(value);
  return {
    within: options.within === undefined ? undefined : expectSelector(options.within, 'within'),
    master: compileSwitch(options, 'selfProp', 'selfTrueVal', 'selfFalseVal'),
    ...(options.elementSelector === undefined ? byAttribute(options) : bySelectors(options)),
  };
}

/**
 * Returns the property to use on the element. The option `checked` stands for whichever property
 * holds a checkbox's state, which is `selected` on some custom elements.
 */
export function statePropertyOf(element: Element, property: string): string {
  const kind = property === 'checked' ? kindOf(element) : undefined;
  return kind?.box ? kind.property : property;
}

export function readSwitch(element: Element, { property, on, off }: Switch): boolean | undefined {
  const value = (element as unknown as Data)[statePropertyOf(element, property)];
  return value === on ? true : value === off ? false : undefined;
}

function byAttribute(options: Data) {
  const attribute = expectString(options.memberAttr ?? 'be-consensual-member', 'memberAttr');
  if (!/^[\p{L}\d_-]+$/u.test(attribute))
    fail('bad-option', 'memberAttr must be the name of an attribute');
  const member = compileSwitch(options, 'memberProp', 'memberTrueVal', 'memberFalseVal');
  return {
    selector: expectSelector(`[${attribute}],[data-${attribute}]`, 'memberAttr'),
    member,
    stateOf: (element: Element) => readSwitch(element, member),
  };
}

function bySelectors(options: Data) {
  const on = expectSelector(options.onStateSelector ?? ':checked', 'onStateSelector');
  const off = expectSelector(options.offStateSelector ?? ':not(:checked)', 'offStateSelector');
  const member = compileSwitch(options, 'prop', 'trueVal', 'falseVal');
  return {
    selector: expectSelector(options.elementSelector, 'elementSelector'),
    member,
    stateOf(element: Element) {
      // A custom element never matches `:checked`, so its property is read instead.
      if (on === ':checked' && isCustom(element)) return readSwitch(element, member);
      return matches(element, on) ? true : matches(element, off) ? false : undefined;
    },
  };
}

function compileSwitch(options: Data, property: string, on: string, off: string): Switch {
  return {
    property: checkPath([expectString(options[property] ?? 'checked', property)])[0]!,
    on: on in options ? options[on] : true,
    off: off in options ? options[off] : false,
  };
}
