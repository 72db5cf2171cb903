import { isElement, native, outerOf, selectAll, tagOf } from '../base/dom.js';
import { type Control, formOf } from './kinds.js';

/** The nodes that a gesture needs, with all that stand around them. */
export type Stakes = Set<unknown>;

export function isActivatingKey(key: string | undefined): boolean {
  return key === 'Enter' || key === ' ';
}

/** With `edited`, that is the only field of a form that counts. */
export function stakesOf(event: Event, path: EventTarget[], edited?: unknown): Stakes {
  const { type, key } = event as KeyboardEvent;
  const mayActivate = /click|submit|(pointer|mouse)down/.test(type) || isActivatingKey(key);
  const needed = mayActivate
    ? path.filter(isElement).flatMap((element) => neededBy(event, element, edited))
    : [];
  // No update lands inside a script's event. Only an action can write there, at a cost to a default action.
  const stakes: Stakes = new Set(event.isTrusted || needed.length ? path : []);
  for (const one of needed) {
    for (let at: Node | undefined = one; at && !stakes.has(at); at = outerOf(at)) stakes.add(at);
  }
  return stakes;
}

/** What the default action of an event uses, on account of one element on its path. */
function neededBy(
  { type, key }: Event & { key?: string },
  element: Element,
  edited: unknown,
): Element[] {
  const { control } = native(element) as Partial<HTMLLabelElement>;
  if (tagOf(element) === 'label') return control ? [control] : [];
  const submits =
    tagOf(element) === 'form'
      ? type === 'submit' || key === 'Enter'
      : isFormButton(element) || (key === 'Enter' && tagOf(element) === 'input');
  const form = submits && formOf(element);
  if (!form) return [];
  // Not every custom control is among the form's `elements`.
  const controls = [...native(form as HTMLFormElement).elements, ...selectAll([form], '[name]')];
  return controls.filter((one) => !edited || one === edited || isFormButton(one));
}

function isFormButton(element: Element): boolean {
  return /^(submit|image|reset)$/.test(String((native(element) as Partial<Control>).type));
}
