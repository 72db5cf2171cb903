import { isElement, native, parentOrHostOf, selectAll, tagOf } from '../dom/index.js';
import { type Control, formOf, isSubmitter } from './kinds.js';

/** The nodes that a click or a key press needs, together with all their ancestors. */
export type NodesInUse = Set<unknown>;

export function isActivatingKey(key: string | undefined): boolean {
  return key === 'Enter' || key === ' ';
}

/**
 * Returns the nodes that an event and its default action need. If `edited` is given, it is the only
 * field of a form that counts as needed.
 */
export function nodesUsedBy(event: Event, path: EventTarget[], edited?: Element): NodesInUse {
  const { type, key } = event as KeyboardEvent;
  const mayActivate = /click|submit|(pointer|mouse)down/.test(type) || isActivatingKey(key);
  const needed = mayActivate
    ? path.filter(isElement).flatMap((element) => neededByDefaultAction(event, element, edited))
    : [];
  // No update runs during an event that a script dispatches. Only an action can write at that time,
  // which can harm only a default action. The path is therefore protected only if one needs nodes.
  const nodes: NodesInUse = new Set(event.isTrusted || needed.length ? path : []);
  for (const one of needed) {
    for (let at: Node | undefined = one; at && !nodes.has(at); at = parentOrHostOf(at))
      nodes.add(at);
  }
  return nodes;
}

/** Returns the form that the event submits or resets because of one element on its path. */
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

/** Returns the elements that the event's default action uses because of one element on its path. */
function neededByDefaultAction(
  event: Event,
  element: Element,
  edited: Element | undefined,
): Element[] {
  const { control } = native(element) as Partial<HTMLLabelElement>;
  if (tagOf(element) === 'label') return control ? [control] : [];
  const form = formUsedBy(event, element) as HTMLFormElement | null;
  if (!form) return [];
  // Not every custom control is among the form's `elements`.
  const controls = [...native(form).elements, ...selectAll([form], '[name]')];
  if (!edited) return controls;
  // Enter submits a form through its first submit button.
  const submitter = 'key' in event && controls.find(isSubmitter);
  return submitter ? [edited, submitter] : [edited];
}
