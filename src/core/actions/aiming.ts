// The page follows an action only after its last statement. So a call that sends the user to an
// element may come too early: the element is still hidden, or not there, or about to move.
import { drain } from '../base/index.js';
import { isElement, isRendered, rootOf } from '../dom/index.js';
import { type Method, type Place, holderAt, isBuiltIn, readMember } from '../expression/index.js';
import { pageSettled } from '../controls/index.js';

const repeats = new Set<() => void>();
/** Once one call has been made again, the later ones are too, so that the last still wins. */
let isRepeating = false;

/** Whether the place is such a method. Of a component's own, only `focus` counts, while it is hidden. */
export function isAim(place: Place): boolean {
  const name = place.path.at(-1)!;
  if (!/^(focus|select|scrollIntoView)$/.test(name)) return false;
  const holder = holderAt(place);
  if (holder == null) return !!place.findAgain;
  return (
    isElement(holder) &&
    (isBuiltIn(readMember(holder, name) as Method) || (name === 'focus' && !isRendered(holder)))
  );
}

/** Calls the method now, and again when the page has followed, unless that would do the same. */
export function aim(
  place: Place,
  call: (place: Place) => unknown,
  onError: (error: unknown) => void,
): unknown {
  const name = place.path.at(-1)!;
  const first = holderAt(place) as HTMLInputElement | undefined;
  const result = first && call(place);
  // Listeners of `focus` may aim too, and must not keep each other going.
  if (isRepeating) return result;

  const hasArrived = name !== 'scrollIntoView' && first && rootOf(first).activeElement === first;
  const text = first?.value;
  void pageSettled().then(repeatAll);
  repeats.add(() => {
    try {
      const target = (place.findAgain && holderAt(place.findAgain(place.path))) ?? first;
      isRepeating ||=
        !hasArrived || target !== first || (name === 'select' && first.value !== text);
      if (isRepeating && isElement(target)) call({ start: target, path: [name] });
    } catch (error) {
      onError(error);
    }
  });
  return result;
}

function repeatAll(): void {
  for (const repeat of drain(repeats)) repeat();
  isRepeating = false;
}
