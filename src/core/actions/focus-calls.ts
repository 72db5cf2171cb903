// The page is updated only after an action's last statement. A call of `focus()`, `select()` or
// `scrollIntoView()` may therefore come too early, while its element is still hidden, not created
// yet, or about to move. This module repeats such a call after the update.
import { drain } from '../base/index.js';
import { isElement, isRendered, native, rootOf } from '../dom/index.js';
import { beforeNextRound } from '../updates/index.js';
import {
  type Method,
  type Place,
  ownerOfLastStep,
  isBuiltIn,
  readMember,
} from '../expression/index.js';
import { hasPendingUpdates, pageSettled } from '../controls/index.js';

const pendingRepeats = new Set<() => void>();
/**
 * True once a `focus()` or `select()` call has been repeated. All later calls are then repeated
 * too, so that the last call still wins.
 */
let isRepeating = false;

/**
 * Returns whether the place is a method whose call may need repeating. Of the methods that a
 * component defines itself, only `focus` counts, and only while the component is hidden.
 */
export function isFocusOrScroll(place: Place): boolean {
  const name = place.path.at(-1)!;
  if (!/^(focus|select|scrollIntoView)$/.test(name)) return false;
  const holder = ownerOfLastStep(place);
  if (holder == null) return !!place.findAgain && hasPendingUpdates();
  return (
    isElement(holder) &&
    (isBuiltIn(readMember(holder, name) as Method) || (name === 'focus' && !isRendered(holder)))
  );
}

/** Calls the method now, and again after the page is updated if the first call came too early. */
export function callNowAndAfterUpdate(
  place: Place,
  call: (place: Place) => unknown,
  onError: (error: unknown) => void,
): unknown {
  const name = place.path.at(-1)!;
  const first = ownerOfLastStep(place) as HTMLInputElement | undefined;
  const isScroll = name === 'scrollIntoView';
  const hadPendingUpdates = hasPendingUpdates();
  const focused = () => first && rootOf(first).activeElement;
  const focusedBefore = focused();
  const result = first && call(place);
  // A `focus` listener may move the focus too. A call made during a repeat is not repeated in turn,
  // or two such listeners could trigger each other forever.
  if (isRepeating) return result;

  // Any change of focus counts as success, because the element may have passed the focus on.
  const hasFocusMoved = !isScroll && (focused() === first || focused() !== focusedBefore);
  // A failed `focus()` is always tried again, because a component may show its field in a microtask
  // of its own.
  let mustRepeat = !first || (!hasFocusMoved && (hadPendingUpdates || name === 'focus'));
  const text = first?.value;
  if (isScroll && first) {
    // If a later statement of the action scrolls too, this earlier scroll is not repeated.
    const position = positionOf(first);
    beforeNextRound(() => (mustRepeat &&= positionOf(first) === position));
  }

  void pageSettled().then(repeatAll);
  pendingRepeats.add(() => {
    try {
      const target =
        (hadPendingUpdates && place.findAgain && ownerOfLastStep(place.findAgain(place.path))) ||
        first;
      const hasOtherText = hadPendingUpdates && name === 'select' && first?.value !== text;
      mustRepeat ||= isRepeating || target !== first || hasOtherText;
      isRepeating ||= mustRepeat && !isScroll;
      // If the element is still missing, the call does nothing, like any path through a missing
      // value.
      if (mustRepeat && isElement(target) && name in target) call({ start: target, path: [name] });
    } catch (error) {
      onError(error);
    }
  });
  return result;
}

function positionOf(element: Element): string {
  const { x, y } = native(element).getBoundingClientRect();
  return `${x} ${y}`;
}

function repeatAll(): void {
  for (const repeat of drain(pendingRepeats)) repeat();
  isRepeating = false;
}
