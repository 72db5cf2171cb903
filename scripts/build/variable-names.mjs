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
  // Functions with the same number of parameters are declared and called alike.
  const declarations = program.body.flatMap(({ declarations = [] }) => declarations);
  const arities = new Map(declarations.map(({ id, init }) => [id.name, init?.params?.length]));
  const names = [...declared, ...uses.map(({ name }) => name)];
  const props = shortNames(names, LOCAL_LETTERS, (name) => Math.min(3, arities.get(name) ?? -1));
  return { cache: { props }, nth_identifier: { get: nthName } };
}

function nthName(index) {
  const rest = Math.floor(index / LETTERS.length);
  return LETTERS[index % LETTERS.length] + (rest ? nthName(rest - 1) : '');
}
