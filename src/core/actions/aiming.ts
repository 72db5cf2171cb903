// The page follows an action only after its last statement. So a call that sends the user to an
// element may come too early: the element is still hidden, or not there, or about to move.
import { drain } from '../base/index.js';
import { isElement, isRendered, rootOf } from '../dom/index.js';
import { type Method, type Place, holderAt, isBuiltIn, readMember } from '../expression/index.js';
import { isPageBehind, pageSettled } from '../controls/index.js';

const repeats = new Set<() => void>();
/** Once the focus has been sent again, the later calls are made again too, so that the last still wins. */
let isRepeating = false;

/** Whether the place is such a method. Of a component's own, only `focus` counts, while it is hidden. */
export function isAim(place: Place): boolean {
  const name = place.path.at(-1)!;
  if (!/^(focus|select|scrollIntoView)$/.test(name)) return false;
  const holder = holderAt(place);
  if (holder == null) return !!place.findAgain && isPageBehind();
  return (
    isElement(holder) &&
    (isBuiltIn(readMember(holder, name) as Method) || (name === 'focus' && !isRendered(holder)))
  );
}

/** Calls the method now, and again after the updates that were pending, if they make a difference to it. */
export function aim(
  place: Place,
  call: (place: Place) => unknown,
  onError: (error: unknown) => void,
): unknown {
  const name = place.path.at(-1)!;
  const first = holderAt(place) as HTMLInputElement | undefined;
  // Listeners of `focus` may aim too, and must not keep each other going.
  if (isRepeating || !isPageBehind()) return first && call(place);

  const isScroll = name === 'scrollIntoView';
  const focused = () => first && rootOf(first).activeElement;
  const detail = () => (isScroll ? bottomOf(first) : name === 'select' && first?.value);
  const focusedBefore = focused();
  const result = first && call(place);
  // The element may have passed the focus on.
  const hasArrived = first && (isScroll || focused() === first || focused() !== focusedBefore);
  const detailBefore = detail();

  void pageSettled().then(repeatAll);
  repeats.add(() => {
    try {
      const target = (place.findAgain && holderAt(place.findAgain(place.path))) ?? first;
      const isDue = isRepeating || !hasArrived || target !== first || detail() !== detailBefore;
      isRepeating ||= isDue && !isScroll;
      // As in any statement, a missing link gives nothing.
      if (isDue && isElement(target) && name in target) call({ start: target, path: [name] });
    } catch (error) {
      onError(error);
    }
  });
  return result;
}

/** Where the element ends in the layout, which scrolling does not change. */
function bottomOf(element: HTMLElement | undefined): number {
  let bottom = element?.offsetHeight ?? 0;
  for (let at = element; at; at = at.offsetParent as HTMLElement) bottom += at.offsetTop ?? 0;
  return bottom;
}

function repeatAll(): void {
  for (const repeat of drain(repeats)) repeat();
  isRepeating = false;
}
