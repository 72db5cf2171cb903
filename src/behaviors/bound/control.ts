import { toText } from '../../core/base/collections.js';
import { oncePerRound } from '../../core/base/scheduler.js';
import { isRadio, radioGroupOf } from '../../core/resolver/natural.js';
import { isReapplying } from '../../core/writer/controls.js';
import { writeNatural } from '../../core/writer/write.js';

let writesUnderWay = 0;

/** Whether a control is changing because it was given a value, which must not travel back. */
export function isEcho(): boolean {
  return writesUnderWay > 0 || isReapplying();
}

export function showValue(control: Element, value: unknown): void {
  writesUnderWay++;
  try {
    if (!isRadio(control)) return writeNatural(control, value);
    const group = radioGroupOf(control);
    const choice = value == null ? false : toText(value);
    // The attribute may be on one member of the group or on all.
    oncePerRound(group, `bound ${choice}`, () => group.map((radio) => writeNatural(radio, choice)));
  } finally {
    writesUnderWay--;
  }
}

/** The arrays that checkboxes have made. */
export const toggledArrays = new WeakSet<object>();

/** A new array that holds the checkbox's value only if it is checked. */
export function toggleMember(members: unknown[], { value, checked }: HTMLInputElement): unknown[] {
  const toggled = members.filter((member) => toText(member) !== value);
  if (checked) toggled.push(value);
  toggledArrays.add(toggled);
  return toggled;
}

/** A multiple select gives a new array at each reading. */
export function isSame(one: unknown, other: unknown): boolean {
  if (!Array.isArray(one) || !Array.isArray(other)) return Object.is(one, other);
  return one.length === other.length && one.every((member, index) => member === other[index]);
}
