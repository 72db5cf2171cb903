// A control's default is the state that its markup gives it, and that a form reset returns it to.
import { type Control, kindOf, readControl } from './kinds.js';

/**
 * Returns a copy of a built-in control in its default state. The attributes alone do not tell that
 * state, because the browser cleans an invalid value, and chooses an option if none is selected.
 */
export function copyInDefaultState(control: Element): Control {
  const form = document.createElement('form');
  const copy = form.appendChild(control.cloneNode(true) as Control);
  form.reset();
  return copy;
}

/** Returns whether a built-in control has left its default state. */
export function differsFromDefault(control: Control): boolean {
  if (kindOf(control)!.box) return control.checked !== control.defaultChecked;
  return (
    control.value !== control.defaultValue &&
    String(readControl(control)) !== String(readControl(copyInDefaultState(control)))
  );
}
