import { type Data, isSameList } from '../../core/base/index.js';
import { isReactive } from '../../core/updates/index.js';
import { type Place, holderAt, placeOfValue, readMember } from '../../core/expression/index.js';

/** A place, with the object that held its value at one moment. */
export interface Slot {
  holder: unknown;
  path: Place['path'];
}

export function slotOf(place: Place): Slot {
  return { holder: holderAt(place), path: place.path };
}

/** A host may announce a change with a copy of the object, which only an `id` tells from another record. */
export function isSameRecord(one: Slot, other: Slot): boolean {
  return (
    isSameList(one.path, other.path) &&
    readMember(one.holder, 'id') === readMember(other.holder, 'id')
  );
}

/** Makes the objects that a field's name such as `address.city` needs. */
export function makeWayTo({ start, path }: Place): void {
  let holder = start;
  for (const [at, step] of path.slice(0, -1).entries()) {
    if (!isReactive(holder)) return;
    (holder as Data)[step] ??= /^\d{1,4}$/.test(path[at + 1]!) ? [] : {};
    holder = readMember(holder, step);
  }
}

export function placeIn({ holder, path }: Slot): Place {
  return placeOfValue(holder, path.slice(-1));
}
