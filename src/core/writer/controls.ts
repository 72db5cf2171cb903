import { toArray, toText } from '../base/collections.js';
import { rootOf, selectAll, tagOf } from '../base/dom.js';
import { shared } from '../base/shared.js';
import { type Stop, Topic, listen, stopAll, subscribe } from '../base/topics.js';
import type { Instance } from '../registry/instance.js';
import { watchContent } from '../resolver/changes.js';
import { holdsNumber } from '../resolver/natural.js';

const editing = shared('editing', () => ({
  /** Controls in IME composition, each with the write that waits for its end. */
  composing: new WeakMap<object, (() => void) | undefined>(),
  /** Selects that keep their written value while their options change. */
  insisting: new WeakMap<object, Stop>(),
  isReapplying: false,
}));

/** Whether a select is being given its value again because its options changed, which is no edit. */
export function isReapplying(): boolean {
  return editing.isReapplying;
}

/** Sets a control's value without disturbing someone who is typing in it. */
export function writeControlValue(control: HTMLInputElement, value: unknown): void {
  if (tagOf(control) === 'select')
    return writeSelection(control as Element as HTMLSelectElement, value);
  const text = toText(value);
  const live = control.value;
  // "1.0" and "1." are on their way to being other numbers.
  const isEqual =
    live === text || (holdsNumber(control) && !!live && !!text && Number(live) === Number(text));
  const write = isEqual ? undefined : () => (control.value = text);
  if (editing.composing.has(control)) editing.composing.set(control, write);
  else write?.();
}

function writeSelection(select: HTMLSelectElement, value: unknown): void {
  const wanted = new Set(toArray(value).map(toText));
  const apply = () => {
    if (select.multiple)
      for (const option of select.options) option.selected = wanted.has(option.value);
    else if (select.value !== toText(value) || select.selectedIndex < 0)
      select.value = toText(value);
  };
  const reapply = () => {
    editing.isReapplying = true;
    apply();
    editing.isReapplying = false;
  };
  const stopEarlier = editing.insisting.get(select);
  editing.insisting.set(select, watchContent(select, reapply));
  stopEarlier?.();
  apply();
}

/** Behaviors that write to controls call this, so that the writer knows what the user is doing. */
export function respectEditing(instance: Instance): void {
  instance.follow(rootOf, watchEditing);
}

export function watchEditing(root: Node): Stop {
  const start = () =>
    stopAll([
      listen(
        root,
        'compositionstart',
        ({ target }) => editing.composing.set(target!, undefined),
        true,
      ),
      ...['compositionend', 'focusout'].map((type) => listen(root, type, endComposition, true)),
      ...['input', 'change', 'reset'].map((type) => listen(root, type, acceptChoice, true)),
    ]);
  return subscribe(root, Topic.Editing, () => undefined, start);
}

function endComposition({ target }: Event): void {
  const write = editing.composing.get(target!);
  editing.composing.delete(target!);
  write?.();
}

function acceptChoice({ target }: Event): void {
  for (const select of selectAll([target as Node], 'select')) editing.insisting.get(select)?.();
}
