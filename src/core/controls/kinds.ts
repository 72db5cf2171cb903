import type { Data } from '../base/index.js';
import { attributeOf, closest, isCustom, isElement, native, rootOf, tagOf } from '../dom/index.js';
import { readEditable } from './editable.js';

/** Any control, seen through the members that most of them share. */
export type Control = HTMLInputElement;

export interface Kind {
  /** The property that holds its state. */
  property: string;
  /** For a kind that is on or off, and stands for its `value` when on. */
  box?: 'checkbox' | 'radio';
  /** How to read it, if not from the property. */
  read?(control: Control): unknown;
  /** Other properties and methods through which a script changes the state. */
  setters?: string[];
  methods?: string[];
}

const STEPPING = { setters: ['valueAsNumber', 'valueAsDate'], methods: ['stepUp', 'stepDown'] };

const TEXT: Kind = { property: 'value', methods: ['setRangeText'] };
const DATE: Kind = { property: 'value', ...STEPPING };
export const NUMBER: Kind = { ...DATE, read: ({ value }) => (value === '' ? null : Number(value)) };
export const SELECT: Kind = { property: 'value', setters: ['selectedIndex'], read: readSelect };
export const EDITABLE: Kind = { property: 'textContent', read: readEditable };
const CHECKBOX: Kind = { property: 'checked', box: 'checkbox' };
const RADIO: Kind = { property: 'checked', box: 'radio' };
/** Material's switches and chips. */
const SELECTABLE: Kind = { property: 'selected', box: 'checkbox' };
/** Any other custom element, also one that is not defined yet. */
export const CUSTOM: Kind = { property: 'value' };

/** What component libraries call their boxes. */
export const BOX_TAG = /-(checkbox|switch|toggle|chip|radio)(-button)?$/;
const RADIO_TAG = /-radio(-button)?$/;

/** `undefined` for anything but a control. Any custom element may be one. */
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
  const saysBox =
    BOX_TAG.test(tag) || roles.some((role) => /^(checkbox|switch|radio)$/.test(String(role)));
  // A lazily loaded component has its properties before it has their values.
  const has = (name: string) =>
    typeof element[name] === 'boolean' || (saysBox && name in element.constructor.prototype);
  // A wrapper of any `<input>` has `checked` too, and tells by `type` whether it counts.
  if (has('checked') && (saysBox || typeof type !== 'string'))
    return RADIO_TAG.test(tag) || roles.includes('radio') ? RADIO : CHECKBOX;
  return saysBox && has('selected') ? SELECTABLE : CUSTOM;
}

/** An `<input>`, a `<select>` or a `<textarea>`. */
export function isNativeControl(value: unknown): value is Control {
  return isElement(value) && /^(input|select|textarea)$/.test(tagOf(value));
}

export function isRadio(value: unknown): value is Control {
  return kindOf(value) === RADIO;
}

/** The control's own state: a box gives a boolean, whatever group it is in. */
export function readControl(control: Element): unknown {
  const kind = kindOf(control);
  return kind?.read
    ? kind.read(control as Control)
    : (control as Element & Data)[kind?.property ?? 'value'];
}

/** What a box stands for when it is on. */
export function valueOfBox(box: Element): unknown {
  return (box as Partial<Control>).value ?? attributeOf(box, 'value') ?? 'on';
}

function readSelect(control: Element): unknown {
  const { multiple, value, options } = control as HTMLSelectElement;
  return multiple ? [...options].filter((one) => one.selected).map((one) => one.value) : value;
}

/** The element that holds the control's state. Many libraries keep that of radios in a group element. */
export function stateElementOf(control: Element): Element {
  const tag = tagOf(control);
  return (
    (RADIO_TAG.test(tag) && closest(control, tag.replace(RADIO_TAG, '-radio-group'))) || control
  );
}

/** The events by which a control tells of an edit. Libraries put their tags' prefix before them. */
export function editEventsOf(control: Element): string[] {
  const types = ['input', 'change'];
  if (!isCustom(control)) return types;
  const [prefix] = tagOf(control).split('-');
  const prefixed = ['-input', '-change', 'Input', 'Change'].map((ending) => prefix + ending);
  return [...types, ...prefixed, 'value-changed', 'checked-changed'];
}

/** A custom control's `form` may be the form, its id, or something else altogether. */
export function formOf(element: Element): Element | null {
  const { form } = native(element) as { form?: unknown };
  if (isElement(form) && tagOf(form) === 'form') return form;
  const id = attributeOf(element, 'form');
  return (id && rootOf(element).getElementById?.(id)) || closest(element, 'form');
}

export function isSubmitter(element: Element): boolean {
  return /^(submit|image)$/.test(String((native(element) as Partial<Control>).type));
}
