import { type Data, isSameList } from '../../core/base/index.js';
import { isReactive } from '../../core/updates/index.js';
import {
  type Place,
  ownerOfLastStep,
  placeOfValue,
  readMember,
} from '../../core/expression/index.js';

/** A slot is a path, together with the object that held the path's last property at one moment. */
export interface Slot {
  holder: unknown;
  path: Place['path'];
}

export function slotOf(place: Place): Slot {
  return { holder: ownerOfLastStep(place), path: place.path };
}

/**
 * Returns whether two slots refer to the same record. A host may announce a change by assigning a
 * copy of the object, so records are compared by `id` rather than by identity.
 */
export function isSameRecord(one: Slot, other: Slot): boolean {
  return (
    isSameList(one.path, other.path) &&
    readMember(one.holder, 'id') === readMember(other.holder, 'id')
  );
}

/** Creates the missing objects and arrays along a path, as for a field named `address.city`. */
export function createMissingParents({ start, path }: Place): void {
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
