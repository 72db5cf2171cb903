import { shared } from '../base/index.js';
import { selectAll, windowOf } from '../dom/index.js';
import { type Stop, Topic, listen, stopAll, subscribe } from '../messages/index.js';
import { GESTURE_EVENTS, followGesture } from './gesture.js';

export const editing = shared('user', () => ({
  composing: new WeakSet<object>(),
  /** The latest write to each control that cannot take it yet. */
  deferredWrites: new WeakMap<object, () => void>(),
  /** Controls that keep a written value while their options or bounds change, until they are edited. */
  reapplyUntilEdited: new WeakMap<object, Stop>(),
  /** How many writes are under way whose changes are no edits. */
  nonEdits: 0,
  /** Set while many controls change as one edit: what to do once they all have. */
  atEndOfEdit: undefined as Set<() => void> | undefined,
}));

/** Follows what the user does in a root, so that no update gets in their way. */
export function watchUser(root: Node): Stop {
  const start = () => {
    // A window's listeners run before those of its document.
    const target = root.ownerDocument === null ? windowOf(root) : root;
    const on = (types: string[], listener: (event: Event) => void) =>
      types.map((type) => listen(target, type, listener, true));
    return stopAll([
      ...on(GESTURE_EVENTS, followGesture),
      ...on(['compositionstart'], ({ target }) => editing.composing.add(target!)),
      ...on(['compositionend', 'focusout'], endComposition),
      ...on(['input', 'change', 'reset'], acceptEdit),
    ]);
  };
  return subscribe(root, Topic.Editing, () => undefined, start);
}

/** Makes the write that the control was waiting with, if there is one. */
export function makeDeferredWrite(control: object): void {
  const write = editing.deferredWrites.get(control);
  editing.deferredWrites.delete(control);
  write?.();
}

function endComposition({ target }: Event): void {
  if (editing.composing.delete(target!)) makeDeferredWrite(target!);
}

function acceptEdit({ type, target }: Event): void {
  const edited = type === 'reset' ? selectAll([target as Node], '*') : [target!];
  for (const control of edited) editing.reapplyUntilEdited.get(control)?.();
}

/** Makes changes to controls that must not travel back to the data. */
export function asNonEdit(write: () => void): void {
  editing.nonEdits++;
  try {
    write();
  } finally {
    editing.nonEdits--;
  }
}

/** Makes changes to many controls, which may then travel to the data as one. */
export function asOneEdit(write: () => void): void {
  const outer = editing.atEndOfEdit;
  const callbacks = (editing.atEndOfEdit = new Set<() => void>());
  try {
    write();
  } finally {
    editing.atEndOfEdit = outer;
    for (const callback of callbacks) callback();
  }
}
