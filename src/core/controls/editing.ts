// This module tracks what the user is doing to controls, and tells edits apart from the library's
// own writes. An edit is a change to a control that be-bound should send to the data.
import { shared } from '../base/index.js';
import { selectAll, windowOf } from '../dom/index.js';
import { PAGE_TOPICS, type Stop, Topic, publish, subscribe } from '../messages/index.js';
import { isOneOfManyRemovals, requestFlush } from '../updates/index.js';
import { GESTURE_EVENTS, followGesture } from './gesture.js';
import { followLoading } from './restoration.js';
import { Change, announceEdit, announceToAll } from './watch-control.js';

export const editing = shared('user', () => ({
  /** Holds the controls in which an input method (IME) is composing text. */
  composing: new WeakSet<object>(),
  /** True if the latest key press belonged to a composition, as the Enter that ends one does. */
  isKeyComposed: false,
  /** Holds the latest postponed write for each control that cannot be written to yet. */
  deferredWrites: new WeakMap<object, () => void>(),
  /**
   * Holds the controls whose value is written again when their options or bounds change, each with
   * the function that stops the rewriting. That function is called when the control is edited.
   */
  reapplyUntilEdited: new WeakMap<object, Stop>(),
  /** Counts the `asNonEdit` calls that are running. */
  nonEdits: 0,
  /** While `asOneEdit` runs, this set collects the callbacks to call when it ends. */
  atEndOfEdit: undefined as Set<() => void> | undefined,
}));

const USER_EVENTS = [...GESTURE_EVENTS, 'compositionstart', 'compositionend', 'focusout', 'reset'];

/**
 * Listens for presses, text composition and edits in a root, so that updates do not disturb them.
 */
export function watchUser(root: Node): Stop {
  const start = () => {
    // A window's listeners run before those of its document.
    const target = root.ownerDocument === null ? followLoading(windowOf(root)) : root;
    for (const type of USER_EVENTS) target.addEventListener(type, onUserEvent, true);
    return () => {
      // A listener that stays behind does no harm, and adding it again has no effect.
      if (isOneOfManyRemovals()) return;
      for (const type of USER_EVENTS) target.removeEventListener(type, onUserEvent, true);
    };
  };
  return subscribe(root, Topic.UserInputWatched, () => undefined, start);
}

/** Performs the control's postponed write, if there is one. */
export function makeDeferredWrite(control: object): void {
  const write = editing.deferredWrites.get(control);
  editing.deferredWrites.delete(control);
  write?.();
}

function onUserEvent(event: Event): void {
  const { type, isComposing, keyCode } = event as KeyboardEvent;
  const target = event.target as Element;
  if (GESTURE_EVENTS.includes(type)) followGesture(event);
  // Safari ends a composition before the `keydown` of its last key, which has the code 229. The
  // `keyup` of that key has no sign of the composition in any browser.
  if (type === 'keydown') editing.isKeyComposed = isComposing || keyCode === 229;
  editing.isKeyComposed ||= type === 'compositionend';
  if (type === 'compositionstart') editing.composing.add(target);
  else if (type === 'compositionend' || type === 'focusout') {
    if (editing.composing.delete(target)) makeDeferredWrite(target);
  } else if (type === 'input' || type === 'change') {
    editing.reapplyUntilEdited.get(target)?.();
    announceEdit(target);
  } else if (type === 'reset') onReset(target);
}

function onReset(form: Element): void {
  for (const control of selectAll([form], '*')) editing.reapplyUntilEdited.get(control)?.();
  // The `reset` event fires before the controls are reset. After a call of `reset()`, they have
  // their new values by the next microtask, but after a click only by the next task.
  queueMicrotask(announceReset);
  setTimeout(announceReset);
  void requestFlush();
}

function announceReset(): void {
  announceToAll(Change.Reset);
  publish(PAGE_TOPICS, Topic.Reset);
}

/** Runs a function whose changes to controls must not be sent back to the data. */
export function asNonEdit(write: () => void): void {
  editing.nonEdits++;
  try {
    write();
  } finally {
    editing.nonEdits--;
  }
}

/** Runs a function that changes many controls, whose changes may be sent to the data together. */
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
