import { windowOf } from '../../core/dom/index.js';
import type { Bound, Instance } from '../../core/registry/index.js';
import type { Options } from './options.js';

export interface Condition {
  holds(): boolean;
  /** The bindings that it reads. */
  inputs: Bound[];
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

/** Whether the result may turn on a value that has not arrived. */
export function isUndecided(conditions: Condition[]): boolean {
  const known = conditions.filter(({ inputs }) => inputs.every((input) => input.hasValue));
  return known.length < conditions.length && known.every((condition) => condition.holds());
}
