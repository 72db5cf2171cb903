import { isTemplate, native, selectAll, tagOf } from '../../core/dom/index.js';
import {
  type BehaviorView,
  behaviorOn,
  outputOf,
  templateOfRowAround,
} from '../../core/inspection/index.js';
import { Content, type Sketch, selectionsIn } from '../diagnosis/transforms.js';
import { reviewOf } from './review.js';
import { warn } from './warn.js';

/** Holds a transform's selectors against its markup, and against what that has become in the page. */
export function reviewSelectors(behavior: BehaviorView): void {
  const { element } = behavior;
  const { parts } = reviewOf(behavior);
  const selections = selectionsIn(parts);
  if (!selections.length) return;
  const output = outputOf(element);
  const rendered = output.listNodes();
  const content = new Content(sketchOf(element).children, parts);
  const isRendered = output.isRendered && !selectAll(rendered, ':not(:defined)').length;
  for (const selection of selections) {
    const finding =
      content.check(selection, isRendered || !content.hasCustomElements) ??
      (isRendered && content.checkNesting(selection));
    if (finding && !isMatched(selection.selector, rendered, element))
      warn(behavior, finding.message, finding.suggestion);
  }
}

function isMatched(selector: string, rendered: Node[], template: Element): boolean {
  try {
    return selectAll(rendered, selector).some((one) => templateOfRowAround(one) === template);
  } catch {
    // The runtime reports an invalid selector itself.
    return true;
  }
}

function sketchOf(element: Element): Sketch {
  const view = native(element);
  const isDefinition = !!behaviorOn(element, 'be-definitive');
  const holder = isTemplate(element) ? element.content : (isDefinition && view.shadowRoot) || view;
  return {
    tag: tagOf(element),
    attributes: [...view.attributes],
    get children() {
      return [...holder.children].map(sketchOf);
    },
  };
}
