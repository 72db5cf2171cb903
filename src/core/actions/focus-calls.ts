// The page follows an action only after its last statement. So a call that sends the user to an
// element may come too early: the element is still hidden, or not there, or about to move.
import { drain } from '../base/index.js';
import { isElement, isRendered, native, rootOf } from '../dom/index.js';
import { beforeNextRound } from '../updates/index.js';
import { type Method, type Place, holderAt, isBuiltIn, readMember } from '../expression/index.js';
import { isPageBehind, pageSettled } from '../controls/index.js';

const repeats = new Set<() => void>();
/** Once the focus has been sent again, the later calls are made again too, so that the last still wins. */
let isRepeating = false;

/** Whether the place is such a method. Of a component's own, only `focus` counts, while it is hidden. */
export function isFocusOrScroll(place: Place): boolean {
  const name = place.path.at(-1)!;
  if (!/^(focus|select|scrollIntoView)$/.test(name)) return false;
  const holder = holderAt(place);
  if (holder == null) return !!place.findAgain && isPageBehind();
  return (
    isElement(holder) &&
    (isBuiltIn(readMember(holder, name) as Method) || (name === 'focus' && !isRendered(holder)))
  );
}

/** Calls the method now, and again when the page has followed, if the first call came too early. */
export function callNowAndAfterUpdate(
  place: Place,
  call: (place: Place) => unknown,
  onError: (error: unknown) => void,
): unknown {
  const name = place.path.at(-1)!;
  const first = holderAt(place) as HTMLInputElement | undefined;
  const isScroll = name === 'scrollIntoView';
  const wasBehind = isPageBehind();
  const focused = () => first && rootOf(first).activeElement;
  const focusedBefore = focused();
  const result = first && call(place);
  // Listeners of `focus` may aim too, and must not keep each other going.
  if (isRepeating) return result;

  // An element that has the focus may have passed it on.
  const hasArrived = !isScroll && (focused() === first || focused() !== focusedBefore);
  // A component may show a field in a microtask of its own, so a failed `focus()` is always tried again.
  let isDue = !first || (!hasArrived && (wasBehind || name === 'focus'));
  const text = first?.value;
  if (isScroll && first) {
    // If the rest of the action scrolls too, that has the last word.
    const position = positionOf(first);
    beforeNextRound(() => (isDue &&= positionOf(first) === position));
  }

  void pageSettled().then(repeatAll);
  repeats.add(() => {
    try {
      const target =
        (wasBehind && place.findAgain && holderAt(place.findAgain(place.path))) || first;
      const hasOtherText = wasBehind && name === 'select' && first?.value !== text;
      isDue ||= isRepeating || target !== first || hasOtherText;
      isRepeating ||= isDue && !isScroll;
      // As in any statement, a missing link gives nothing.
      if (isDue && isElement(target) && name in target) call({ start: target, path: [name] });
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
  for (const repeat of drain(repeats)) repeat();
  isRepeating = false;
}
