import { nodesIn, variablesIn } from './syntax-tree.mjs';

/**
 * Moves each top-level regular expression that is used once to the place of its use, which saves its
 * name. Terser never does so, because a pattern may keep state. Only one with `g` or `y` does.
 */
export function inlinePatterns(program) {
  const variables = variablesIn(program);
  const exported = new Set(nodesIn(program).map((node) => node.local));
  for (const { id, init } of program.body.flatMap(({ declarations = [] }) => declarations)) {
    if (!init?.regex || /[gy]/.test(init.regex.flags)) continue;
    const uses = variables.filter((node) => node.name === id.name && node !== id);
    if (uses.length === 1 && !exported.has(uses[0])) Object.assign(uses[0], init);
  }
  return program;
}
