// This module sorts form controls into kinds, including custom elements and `contenteditable`
// elements. A kind says which property holds the control's state, and how that state is read.
import type { Data } from '../base/index.js';
import { attributeOf, closest, isCustom, isElement, native, rootOf, tagOf } from '../dom/index.js';
import { readEditable } from './editable.js';

/** Every control is typed as an `<input>`, because most controls share its members. */
export type Control = HTMLInputElement;

export interface Kind {
  /** This names the property that holds the control's state. */
  property: string;
  /** This is set for a "box": a control that is on or off, and contributes its `value` when on. */
  box?: 'checkbox' | 'radio';
  /** Reads the state, for a kind whose state is not simply the value of `property`. */
  read?(control: Control): unknown;
  /** `setters` and `methods` name the other members through which a script changes the state. */
  setters?: string[];
  methods?: string[];
}

const STEPPING: Partial<Kind> = {
  setters: ['valueAsNumber', 'valueAsDate'],
  methods: ['stepUp', 'stepDown'],
};

const TEXT: Kind = { property: 'value', methods: ['setRangeText'] };
const DATE: Kind = { property: 'value', ...STEPPING };
export const NUMBER: Kind = { ...DATE, read: ({ value }) => (value === '' ? null : Number(value)) };
export const SELECT: Kind = { property: 'value', setters: ['selectedIndex'], read: readSelect };
export const EDITABLE: Kind = { property: 'textContent', read: readEditable };
const CHECKBOX: Kind = { property: 'checked', box: 'checkbox' };
const RADIO: Kind = { property: 'checked', box: 'radio' };
/** The switches and chips of Material Web keep their state in `selected`. */
const SELECTABLE: Kind = { property: 'selected', box: 'checkbox' };
/** This is the kind of any other custom element, including one that is not defined yet. */
export const CUSTOM: Kind = { property: 'value' };

/** Matches the tag names that component libraries give to checkboxes, switches and radios. */
export const BOX_TAG = /-(checkbox|switch|toggle|chip|radio)(-button)?$/;
const RADIO_TAG = /-radio(-button)?$/;

/**
 * Returns the control's kind, or `undefined` for a non-control. Every custom element has a kind.
 */
export function kindOf(element: unknown): Kind | undefined {
  if (!isElement(element)) return undefined;
  const tag = tagOf(element);
  if (tag === 'input') return kindOfInput(element as Control);
  if (tag === 'select') return SELECT;
  if (tag === 'textarea') return TEXT;
  if (tag.includes('-')) return kindOfCustom(element as Element & Data, tag);
  return attributeOf(element, 'contenteditable') === null ? undefined : EDITABLE;
}

function kindOfInput({ type }: Control): Kind {
  if (type === 'text') return TEXT;
  if (type === 'checkbox') return CHECKBOX;
  if (type === 'radio') return RADIO;
  if (type === 'number' || type === 'range') return NUMBER;
  return /date|time|month|week/.test(type) ? DATE : TEXT;
}

function kindOfCustom(element: Element & Data, tag: string): Kind {
  const { type } = element;
  const roles = [type, attributeOf(element, 'role')];
  const isDeclaredAsBox =
    BOX_TAG.test(tag) || roles.some((role) => /^(checkbox|switch|radio)$/.test(String(role)));
  // A lazily loaded component has its properties on its prototype before they have values.
  const has = (name: string) =>
    typeof element[name] === 'boolean' ||
    (isDeclaredAsBox && name in element.constructor.prototype);
  // A component that wraps any type of `<input>` always has `checked`, so its `type` decides.
  if (has('checked') && (isDeclaredAsBox || typeof type !== 'string'))
    return RADIO_TAG.test(tag) || roles.includes('radio') ? RADIO : CHECKBOX;
  return isDeclaredAsBox && has('selected') ? SELECTABLE : CUSTOM;
}

/** Returns whether the value is an `<input>`, a `<select>` or a `<textarea>`. */
export function isNativeControl(value: unknown): value is Control {
  return isElement(value) && /^(input|select|textarea)$/.test(tagOf(value));
}

export function isRadio(value: unknown): value is Control {
  return kindOf(value) === RADIO;
}

/** Returns the control's own state. A checkbox or radio gives a boolean, even in a group. */
export function readControl(control: Element): unknown {
  const kind = kindOf(control);
  return kind?.read
    ? kind.read(control as Control)
    : (control as Element & Data)[kind?.property ?? 'value'];
}

/** Returns the value that a checkbox or radio contributes when it is checked. */
export function valueOfBox(box: Element): unknown {
  return (box as Partial<Control>).value ?? attributeOf(box, 'value') ?? 'on';
}

function readSelect(control: Element): unknown {
  const { multiple, value, options } = control as HTMLSelectElement;
  return multiple ? [...options].filter((one) => one.selected).map((one) => one.value) : value;
}

/**
 * Returns the element that holds the control's state. That is the control itself, except that many
 * component libraries keep the state of radios in a radio group element.
 */
export function stateElementOf(control: Element): Element {
  const tag = tagOf(control);
  return (
    (RADIO_TAG.test(tag) && closest(control, tag.replace(RADIO_TAG, '-radio-group'))) || control
  );
}

/**
 * Returns the types of the events that a control may fire when edited. Component libraries add
 * their tag prefix to the type, as in `sl-change` or `ionChange`.
 */
export function editEventsOf(control: Element): string[] {
  const types = ['input', 'change'];
  if (!isCustom(control)) return types;
  const [prefix] = tagOf(control).split('-');
  const prefixed = ['-input', '-change', 'Input', 'Change'].map((ending) => prefix + ending);
  return [...types, ...prefixed, 'value-changed', 'checked-changed'];
}

/**
 * Returns the element's form. The `form` property is not enough, because on a custom control that
 * property may be the form, the form's id, or something unrelated.
 */
export function formOf(element: Element): Element | null {
  const { form } = native(element) as { form?: unknown };
  if (isElement(form) && tagOf(form) === 'form') return form;
  const id = attributeOf(element, 'form');
  return (id && rootOf(element).getElementById?.(id)) || closest(element, 'form');
}

export function isSubmitter(element: Element): boolean {
  return /^(submit|image)$/.test(String((native(element) as Partial<Control>).type));
}
