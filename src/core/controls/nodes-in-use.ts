import { isElement, native, outerOf, selectAll, tagOf } from '../dom/index.js';
import { type Control, formOf, isSubmitter } from './kinds.js';

/** The nodes that a gesture needs, with all that stand around them. */
export type NodesInUse = Set<unknown>;

export function isActivatingKey(key: string | undefined): boolean {
  return key === 'Enter' || key === ' ';
}

/** With `edited`, that is the only field of a form that counts. */
export function nodesUsedBy(event: Event, path: EventTarget[], edited?: Element): NodesInUse {
  const { type, key } = event as KeyboardEvent;
  const mayActivate = /click|submit|(pointer|mouse)down/.test(type) || isActivatingKey(key);
  const needed = mayActivate
    ? path.filter(isElement).flatMap((element) => neededBy(event, element, edited))
    : [];
  // No update lands inside a script's event. Only an action can write there, at a cost to a default action.
  const nodes: NodesInUse = new Set(event.isTrusted || needed.length ? path : []);
  for (const one of needed) {
    for (let at: Node | undefined = one; at && !nodes.has(at); at = outerOf(at)) nodes.add(at);
  }
  return nodes;
}

/** The form that an event submits or resets, on account of one element on its path. */
export function formUsedBy(
  { type, key }: Event & { key?: string },
  element: Element,
): Element | null {
  const usesForm =
    tagOf(element) === 'form'
      ? type === 'submit' || key === 'Enter'
      : isSubmitter(element) ||
        (element as Control).type === 'reset' ||
        (key === 'Enter' && tagOf(element) === 'input');
  return usesForm ? formOf(element) : null;
}

/** What the default action of an event uses, on account of one element on its path. */
function neededBy(event: Event, element: Element, edited: Element | undefined): Element[] {
  const { control } = native(element) as Partial<HTMLLabelElement>;
  if (tagOf(element) === 'label') return control ? [control] : [];
  const form = formUsedBy(event, element) as HTMLFormElement | null;
  if (!form) return [];
  // Not every custom control is among the form's `elements`.
  const controls = [...native(form).elements, ...selectAll([form], '[name]')];
  if (!edited) return controls;
  // Enter goes through the first submit button.
  const submitter = 'key' in event && controls.find(isSubmitter);
  return submitter ? [edited, submitter] : [edited];
}
