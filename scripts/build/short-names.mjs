/** The letters that the code has most often come first, since gzip spends fewer bits on them. */
export const LETTERS = [...'etnriosalufchdpmgbvywkxjqzETNRIOSALUFCHDPMGBVYWKXJQZ$_'];
const FIRST_LETTERS = LETTERS.slice(0, 36);
const KEYWORDS = ['do', 'if', 'in'];

/**
 * Maps names to short ones that are not `reserved`. The `uses` list a name each time that it occurs.
 * The names used most get one letter. The rest are named in order, so that neighbors of one kind share
 * their second letter, which gzip then takes together with the text after it.
 */
export function shortNames(uses, reserved, kindOf = () => '') {
  const free = freeNames(reserved);
  const letters = free.filter(({ length }) => length === 1);
  const names = new Map(
    inOrderOfUse(uses)
      .slice(0, letters.length)
      .map((name, index) => [name, letters[index]]),
  );
  const runs = LETTERS.map((second) => free.filter((name) => name[1] === second));
  const runByKind = new Map();
  for (const name of new Set(uses)) {
    if (names.has(name)) continue;
    const kind = kindOf(name);
    if (!runByKind.get(kind)?.length) runByKind.set(kind, runs.shift());
    // Any names that are left when the pairs run out are not in the map.
    if (runByKind.get(kind)) names.set(name, runByKind.get(kind).shift());
  }
  return names;
}

/** Lists the short names that are not `reserved`, the single letters first. */
export function freeNames(reserved) {
  const taken = new Set([...reserved, ...KEYWORDS]);
  const pairs = LETTERS.flatMap((second) => FIRST_LETTERS.map((first) => first + second));
  return [...LETTERS, ...pairs].filter((one) => !taken.has(one));
}

export function inOrderOfUse(uses) {
  const counts = new Map();
  for (const name of uses) counts.set(name, (counts.get(name) ?? 0) + 1);
  return [...counts.keys()].sort((one, other) => counts.get(other) - counts.get(one));
}
