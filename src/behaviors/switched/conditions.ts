import { windowOf } from '../../core/dom/index.js';
import type { Connection } from '../../core/resolver/index.js';
import type { Instance } from '../../core/registry/index.js';
import type { Options } from './options.js';

export interface Condition {
  holds(): boolean;
  /** The bindings that it reads. */
  inputs: Connection[];
}

export function connectConditions(
  instance: Instance,
  { condition, array, media, lhs, rhs, compare }: Options,
): Condition[] {
  const conditions: Condition[] = [];
  if (condition) {
    const input = instance.connect(condition);
    conditions.push({ inputs: [input], holds: () => !!input.value });
  }
  if (array) {
    const input = instance.connect(array);
    conditions.push({
      inputs: [input],
      holds: () => Array.isArray(input.value) && input.value.length > 0,
    });
  }
  if (lhs && rhs) {
    const left = instance.connect(lhs);
    const right = instance.connect(rhs);
    conditions.push({
      inputs: [left, right],
      holds: () => left.hasValue && right.hasValue && !!compare(left.value, right.value),
    });
  }
  if (media) {
    const query = windowOf(instance.element).matchMedia(media);
    instance.listen(query, 'change', () => instance.requestUpdate());
    conditions.push({ inputs: [], holds: () => query.matches });
  }
  return conditions;
}
