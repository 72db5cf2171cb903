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

/** Moves each function whose one use runs only once, outside any function or class, to that use. */
export function inlineOnceUsed(program) {
  const variables = variablesIn(program);
  const nested = new Set(
    nodesIn(program)
      .filter(({ type }) => /Function|Class|Export/.test(type))
      .flatMap((node) => nodesIn(node)),
  );
  const body = program.body.filter((node) => {
    if (node.type !== 'FunctionDeclaration') return true;
    const uses = variables.filter((one) => one.name === node.id.name && one !== node.id);
    if (uses.length !== 1 || nested.has(uses[0])) return true;
    Object.assign(uses[0], node, { type: 'FunctionExpression', id: null, name: undefined });
    return false;
  });
  return { ...program, body };
}
