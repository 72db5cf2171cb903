import { windowOf } from '../../core/dom/index.js';
import type { Binding } from '../../core/resolver/index.js';
import type { Controller } from '../../core/registry/index.js';
import type { Options } from './options.js';

export interface Condition {
  holds(): boolean;
  /** These are the bindings that the condition reads. */
  inputs: Binding[];
}

export function connectConditions(
  controller: Controller,
  { condition, array, media, lhs, rhs, compare }: Options,
): Condition[] {
  const conditions: Condition[] = [];
  if (condition) {
    const input = controller.follow(condition);
    conditions.push({ inputs: [input], holds: () => !!input.value });
  }
  if (array) {
    const input = controller.follow(array);
    conditions.push({
      inputs: [input],
      holds: () => Array.isArray(input.value) && input.value.length > 0,
    });
  }
  if (lhs && rhs) {
    const left = controller.follow(lhs);
    const right = controller.follow(rhs);
    conditions.push({
      inputs: [left, right],
      holds: () => left.hasValue && right.hasValue && !!compare(left.value, right.value),
    });
  }
  if (media) {
    const query = windowOf(controller.element).matchMedia(media);
    controller.listen(query, 'change', () => controller.requestUpdate());
    conditions.push({ inputs: [], holds: () => query.matches });
  }
  return conditions;
}
