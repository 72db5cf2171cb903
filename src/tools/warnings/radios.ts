// A browser keeps only one radio of a name checked, so radios for different data cannot share one.
import { type BehaviorView, isRadioOfOtherData } from '../../core/inspection/index.js';
import { afterGrace } from './grace.js';
import { warn } from './warn.js';

export function reviewRadioLater(behavior: BehaviorView): void {
  const { element, name } = behavior;
  if (name !== 'be-bound' || (element as HTMLInputElement).type !== 'radio') return;
  afterGrace(element, () => {
    if (!isRadioOfOtherData(element)) return;
    warn(
      behavior,
      'it has the same name as a radio that is bound to other data, so only one of them can be checked',
      'Give each row or scope a name of its own, as in be-observant="name: `answer-${row.id}`".',
    );
  });
}
