import { nodesIn, variablesIn } from './syntax-tree.mjs';

/**
 * Moves each top-level literal that is used once to the place of its use, which
 * saves its name. Terser never moves a pattern, which may keep state. Only one with `g` or `y` does.
 */
export function inlinePatterns(program) {
  const variables = variablesIn(program);
  const fixed = new Set(nodesIn(program).map(exportedOrAssignedBy));
  for (const { id, init } of program.body.flatMap(({ declarations = [] }) => declarations)) {
    if (init?.type !== 'Literal' || /[gy]/.test(init.regex?.flags ?? '')) continue;
    const uses = variables.filter((node) => node.name === id.name && node !== id);
    if (uses.length === 1 && !fixed.has(uses[0])) Object.assign(uses[0], init);
  }
  return program;
}

function exportedOrAssignedBy({ type, local, left, argument }) {
  return { AssignmentExpression: left, UpdateExpression: argument }[type] ?? local;
}
