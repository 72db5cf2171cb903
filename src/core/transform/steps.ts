// A transform gives an element the same bindings and handlers that attributes would.
import { Turn } from '../updates/index.js';
import type { Site } from '../ownership/index.js';
import type { Enhancement, Plan } from '../behavior/index.js';
import { isBeingTicked } from '../controls/index.js';
import { Binding, type ValuePlan, writingWith } from '../resolver/index.js';

/** Starts one write or one handler of a transform on an element. */
export type Step = (site: Site, plan: Plan) => Enhancement;

export function writingStep(
  valuePlan: ValuePlan,
  write: (element: Element, value: unknown) => void,
  isEditable?: boolean,
): Step {
  const output = writingWith(function (element, value) {
    // During a real click on a box, a write would undo the tick before the `change` listeners have seen it.
    if (isBeingTicked(element)) return void setTimeout(() => this.invalidate());
    write(element, value);
    // A write may undo the later ones on its element, as the whole `class` does to one class.
    this.next?.refresh?.();
  }, isEditable);
  return (site, plan) => {
    // It comes before the element's own attributes, so that those have the last word.
    const binding = new Binding(site, plan, valuePlan, output, Turn.Early);
    // What an item lacks clears the placeholder.
    binding.hasValue = true;
    return binding;
  };
}
