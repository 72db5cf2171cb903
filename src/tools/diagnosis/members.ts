import { type Data, isPlainObject } from '../../core/base/index.js';
import { rawOf } from '../../core/updates/index.js';
import type { Path } from '../../core/config/index.js';
import { nearest } from './nearest.js';

/** A step that no sample has, and the key that it is likely a slip for. */
export interface Slip {
  step: string;
  meant: string;
}

/** An item may lack a property for now, so only a name that is close to another counts. */
export function findSlip(samples: unknown[], path: Path): Slip | undefined {
  for (const step of path) {
    const holders = samples.map(rawOf).filter(isPlainObject);
    if (holders.length && !holders.some((holder) => step in holder)) {
      const meant = nearestName(step, [...new Set(holders.flatMap(Object.keys))]);
      return meant ? { step, meant } : undefined;
    }
    samples = membersAt(holders, step);
  }
  return undefined;
}

/** It runs no getter. */
export function membersAt(holders: Data[], step: string): unknown[] {
  return holders.map((holder): unknown => Object.getOwnPropertyDescriptor(holder, step)?.value);
}

/** Numbered names, such as `line1` and `line2`, are no slips for each other. */
export function nearestName(name: string, names: string[]): string | undefined {
  const stemOf = (one: string) => one.replace(/\d+$/, '');
  return nearest(
    name,
    names.filter((one) => stemOf(one) !== stemOf(name)),
  );
}
