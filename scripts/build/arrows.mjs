import { nodesIn } from './syntax-tree.mjs';

/**
 * Rewrites a module's function declarations as arrows in one `var`, which is shorter. Variables with a
 * self-contained value join them, so that `arrange` can put all of these in the order that compresses
 * best. The `var` comes first, so each function still exists before any other statement runs. Only an
 * import cycle could call one earlier, and esbuild's chunks have none.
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
  const variables = program.body.flatMap(({ declarations = [] }) => declarations);
  const constants = new Set(variables.filter(({ init }) => isSelfContained(init)));
  const declarations = arrange([...functions, ...constants]).map((one) =>
    constants.has(one) ? one : toArrow(one),
  );
  const hoisted = { type: 'VariableDeclaration', kind: 'var', declarations };
  const imports = program.body.filter(({ type }) => type === 'ImportDeclaration');
  const moved = new Set([...imports, ...functions]);
  const others = program.body.flatMap((node) => {
    if (!node.declarations) return moved.has(node) ? [] : node;
    const declarations = node.declarations.filter((one) => !constants.has(one));
    return declarations.length ? { ...node, declarations } : [];
  });
  return { ...program, body: [...imports, hoisted, ...others] };
}

/** Whether a value can be made at any time, because making it reads no variable and has no effect. */
export function isSelfContained(node) {
  switch (node?.type) {
    case 'Literal':
    case 'ArrowFunctionExpression':
    case 'FunctionExpression':
      return true;
    case 'UnaryExpression':
      return isSelfContained(node.argument);
    case 'ArrayExpression':
      return node.elements.every(isSelfContained);
    case 'ObjectExpression':
      return node.properties.every(({ computed, value }) => !computed && isSelfContained(value));
    case 'NewExpression':
      return !node.arguments.length && /^(Weak)?(Map|Set)$/.test(node.callee.name);
    case 'ClassExpression':
      return (
        !node.superClass && node.body.body.every((one) => one.value && !one.computed && !one.static)
      );
    default:
      return false;
  }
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
