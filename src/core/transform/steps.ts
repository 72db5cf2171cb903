// A transform gives an element the same bindings and handlers that attributes would.
import { Turn } from '../updates/index.js';
import type { Site } from '../ownership/index.js';
import type { Enhancement, Plan } from '../behavior/index.js';
import { isBeingClicked } from '../controls/index.js';
import { Binding, type ValuePlan, createWriteOutput } from '../resolver/index.js';

/** Starts one binding or one event handler of a transform on an element. */
export type Step = (site: Site, plan: Plan) => Enhancement;

export function writingStep(
  valuePlan: ValuePlan,
  write: (element: Element, value: unknown) => void,
  isEditable?: boolean,
): Step {
  const output = createWriteOutput(function (element, value) {
    // During a user's click on a checkbox or radio, a write would undo the new `checked` state
    // before `change` listeners have seen it. The write is retried in a later task.
    if (isBeingClicked(element)) return void setTimeout(() => this.invalidate());
    write(element, value);
    // The next step runs again, because this write may have undone it, as setting the whole `class`
    // attribute undoes the toggle of a single class.
    this.next?.refresh?.();
  }, isEditable);
  return (site, plan) => {
    // The binding runs before those of the element's own attributes, so that they take precedence.
    const binding = new Binding(site, plan, valuePlan, output, Turn.Early);
    // Even `undefined` is written, so a property that the item lacks clears the placeholder text.
    binding.hasValue = true;
    return binding;
  };
}
