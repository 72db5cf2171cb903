import { isCustom, tagOf } from '../dom/index.js';
import { isFormAssociated } from './hidden-controls.js';
import { type Control, EDITABLE, SELECT, editEventsOf, kindOf } from './kinds.js';

const TYPED_TAG = /-(input|textarea|text-?field|searchbar)$/;
const CHOSEN_TAG = /-(select|combobox|range|slider|rating|picker|radio-group)$/;

/**
 * Returns the event types to listen for when an action names no event, such as `submit` for a form.
 * There may be several, because a component may put its library's prefix before the name.
 */
export function defaultEventsOf(element: Element): string[] {
  const tag = tagOf(element);
  const kind = kindOf(element);
  if (tag === 'form') return ['submit'];
  if (tag === 'details') return ['toggle'];
  if (!isCustom(element)) {
    const { type } = element as Control;
    if (!kind || (kind !== EDITABLE && /^(button|submit|reset|image)$/.test(type)))
      return ['click'];
    const isChosen =
      kind.box ?? (kind === SELECT || /^(range|color|file|date|time|month|week)/.test(type));
    return [isChosen ? 'change' : 'input'];
  }
  // The `input` event of the component's inner field bubbles out of the shadow root.
  if (TYPED_TAG.test(tag)) return ['input'];
  const isField = isFormAssociated(element);
  if (kind?.box ?? (CHOSEN_TAG.test(tag) || (isField && !tag.includes('button'))))
    return editEventsOf(element).filter((type) => /change$/i.test(type));
  return ['click'];
}
