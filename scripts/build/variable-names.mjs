import { LETTERS, shortNames } from './short-names.mjs';
import { topLevelNames, variablesIn } from './syntax-tree.mjs';

/** No top-level name is one of these, so that all functions can name their own variables alike. */
const LOCAL_LETTERS = LETTERS.slice(0, 8);

/**
 * Terser's `mangle` options for a module. Left alone, Terser would give the single letters to the
 * top-level names that come first, and not to those that are used most.
 */
export function planVariableNames(program) {
  const declared = new Set(topLevelNames(program));
  const uses = variablesIn(program).filter(({ name }) => declared.has(name));
  const props = shortNames([...declared, ...uses.map(({ name }) => name)], LOCAL_LETTERS);
  return { cache: { props }, nth_identifier: { get: nthName } };
}

function nthName(index) {
  const rest = Math.floor(index / LETTERS.length);
  return LETTERS[index % LETTERS.length] + (rest ? nthName(rest - 1) : '');
}
