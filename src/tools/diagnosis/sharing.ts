import { camelCase } from '../../core/base/index.js';
import { quote } from '../../core/messages/index.js';
import { type Finding, warning } from './finding.js';
import { distance } from './nearest.js';

/**
 * Holds the names that a be-sharing lists, or `null` for all, against its `itemprop`s and the names
 * declared around it. Microdata may stay as it was sent, so only a single slip counts.
 */
export function checkShared(
  listed: string[] | null,
  itemprops: string[],
  declared: string[],
): Finding[] {
  const shown = itemprops.map((name) => camelCase(name.trim()));
  const unlisted = shown.filter((name) => !listed?.includes(name));
  const unshown = declared.filter((name) => !shown.includes(name));
  const report = (name: string, problem: string, candidates: string[]) => {
    const meant = candidates.find((one) => isSlipFor(name, one));
    return meant ? [warning('unknown-name', problem, `Did you mean "${meant}"?`)] : [];
  };
  return [
    ...(listed ?? [])
      .filter((name) => !shown.includes(name) && !declared.includes(name))
      .flatMap((name) => report(name, `no element has the itemprop ${quote(name)}`, unlisted)),
    ...shown
      .filter((name) => !declared.includes(name))
      .flatMap((name) =>
        report(
          name,
          `nothing declares the itemprop ${quote(name)}`,
          unshown.filter((one) => !listed || listed.includes(one) || listed.includes(name)),
        ),
      ),
  ];
}

/** `review` is no slip for `reviews`, `line1` for `line2`, or `name` for `game`. */
function isSlipFor(name: string, other: string): boolean {
  const stemOf = (one: string) => one.replace(/(s|\d+)$/, '');
  return name[0] === other[0] && stemOf(name) !== stemOf(other) && distance(name, other) <= 1;
}
