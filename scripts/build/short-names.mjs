/** The letters that the code has most often come first, since gzip spends fewer bits on them. */
export const LETTERS = [...'etnriosalufchdpmgbvywkxjqzETNRIOSALUFCHDPMGBVYWKXJQZ$_'];
const PAIRS = LETTERS.flatMap((second) => LETTERS.slice(0, 26).map((first) => first + second));
const KEYWORDS = ['do', 'if', 'in'];

/**
 * Maps names to short ones that are not `reserved`. The `uses` list a name each time that it occurs.
 * The names used most get one letter. The rest are named in order, so that neighbors share a letter.
 * Any that are left when the pairs run out are not in the map.
 */
export function shortNames(uses, reserved) {
  const counts = new Map();
  for (const name of uses) counts.set(name, (counts.get(name) ?? 0) + 1);
  const taken = new Set([...reserved, ...KEYWORDS]);
  const [letters, pairs] = [LETTERS, PAIRS].map((all) => all.filter((one) => !taken.has(one)));
  const byUse = [...counts.keys()].sort((one, other) => counts.get(other) - counts.get(one));
  const names = [...new Set([...byUse.slice(0, letters.length), ...counts.keys()])];
  const short = [...letters, ...pairs];
  return new Map(names.slice(0, short.length).map((name, index) => [name, short[index]]));
}
