import { toArray, toText } from '../base/collections.js';
import { rootOf, selectAll, tagOf } from '../base/dom.js';
import { shared } from '../base/shared.js';
import { type Stop, Topic, listen, publish, stopAll, subscribe } from '../base/topics.js';
import type { Instance } from '../registry/instance.js';
import { watchContent } from '../resolver/changes.js';
import { holdsNumber } from '../resolver/natural.js';

const editing = shared('editing', () => ({
  /** Controls in IME composition, each with the write that waits for its end. */
  composing: new WeakMap<object, (() => void) | undefined>(),
  /** Selects that keep their written value while their options change. */
  insisting: new WeakMap<object, Stop>(),
  /** The roots in which a user's choice is noticed. */
  roots: new WeakSet<Node>(),
  isReapplying: false,
  click: undefined as WeakRef<Event> | undefined,
}));

/** Whether a select is being given its value again because its options changed, which is no edit. */
export function isReapplying(): boolean {
  return editing.isReapplying;
}

/** Whether a click has changed the box or its radio group, and `input` and `change` are yet to say so. */
export function isBeingTicked(box: HTMLInputElement): boolean {
  const click = editing.click?.deref();
  if (!click?.eventPhase) return false;
  const clicked = click.composedPath()[0] as HTMLInputElement;
  return clicked === box || (clicked.type === 'radio' && clicked.name === box.name);
}

/** Sets a control's value without disturbing someone who is typing in it. */
export function writeControlValue(control: HTMLInputElement, value: unknown): void {
  if (tagOf(control) === 'select')
    return writeSelection(control as Element as HTMLSelectElement, value);
  const text = toText(value);
  const live = control.value;
  // "1.0", "1." and "-" are on their way to being other numbers.
  const isEqual =
    live === text || (holdsNumber(control) && `${parseFloat(live)}` === `${parseFloat(text)}`);
  const write = isEqual ? undefined : () => (control.value = text);
  if (editing.composing.has(control)) editing.composing.set(control, write);
  else write?.();
}

function writeSelection(select: HTMLSelectElement, value: unknown): void {
  const wanted = new Set(toArray(value).map(toText));
  let wasFound = false;
  const apply = () => {
    if (select.multiple) {
      const wrong = [...select.options].filter((one) => one.selected !== wanted.has(one.value));
      for (const option of wrong) option.selected = !option.selected;
      // To those who watch the select, this is an assignment.
      if (wrong.length) publish(select, 'set value');
    } else if (select.value !== toText(value) || select.selectedIndex < 0) {
      select.value = toText(value);
    }
    wasFound = select.selectedIndex >= 0;
  };
  const reapply = () => {
    if (wasFound && !editing.roots.has(rootOf(select))) return;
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
  const start = () => {
    editing.roots.add(root);
    return stopAll([
      () => editing.roots.delete(root),
      listen(
        root,
        'compositionstart',
        ({ target }) => editing.composing.set(target!, undefined),
        true,
      ),
      listen(root, 'click', (event) => (editing.click = new WeakRef(event)), true),
      ...['compositionend', 'focusout'].map((type) => listen(root, type, endComposition, true)),
      ...['input', 'change', 'reset'].map((type) => listen(root, type, acceptChoice, true)),
    ]);
  };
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
