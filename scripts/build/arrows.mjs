import { nodesIn } from './syntax-tree.mjs';

/**
 * Rewrites a module's function declarations as arrows in one `var`, which is shorter. `arrange`
 * puts the declarations in order. The `var` comes first, so each function still exists before any
 * other statement runs. Only an import cycle could call one earlier, and esbuild's chunks have none.
 */
export function hoistAsArrows(program, arrange = (functions) => functions) {
  const constructors = new Set(nodesIn(program).map((node) => constructorIn(node)?.name));
  const functions = program.body.filter(
    (node) =>
      node.type === 'FunctionDeclaration' &&
      !node.generator &&
      !constructors.has(node.id.name) &&
      !nodesIn(node).some(dependsOnCall),
  );
  if (!functions.length) return program;
  const declarations = arrange(functions).map(toArrow);
  const hoisted = { type: 'VariableDeclaration', kind: 'var', declarations };
  const imports = program.body.filter(({ type }) => type === 'ImportDeclaration');
  const moved = new Set([...imports, ...functions]);
  const others = program.body.filter((node) => !moved.has(node));
  return { ...program, body: [...imports, hoisted, ...others] };
}

/** What the node uses as a constructor, which an arrow cannot be. */
function constructorIn(node) {
  if (node.type === 'NewExpression') return node.callee;
  if (node.operator === 'instanceof') return node.right;
  return node.property?.name === 'prototype' ? node.object : node.superClass;
}

/** An arrow has no `this`, `arguments` or `new.target` of its own. */
function dependsOnCall({ type, name }) {
  return type === 'ThisExpression' || type === 'MetaProperty' || name === 'arguments';
}

/** The new nodes keep the function's place, for the source map. */
function toArrow({ id, params, body, async, loc }) {
  const init = { type: 'ArrowFunctionExpression', params, body, async, loc };
  return { type: 'VariableDeclarator', id, init, loc };
}
