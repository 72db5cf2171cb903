import { parse } from 'acorn';

/** Gives the ESTree of a module. Terser maps a node only if its place has the name of a file. */
export function parseModule(code) {
  return parse(code, { ecmaVersion: 2022, sourceType: 'module', locations: true, sourceFile: '-' });
}

/** Lists a node of an ESTree and all the nodes inside it. */
export function nodesIn(node, found = []) {
  found.push(node);
  for (const value of Object.values(node)) {
    if (value?.type) nodesIn(value, found);
    else if (Array.isArray(value)) for (const child of value) if (child) nodesIn(child, found);
  }
  return found;
}

/** The node that spells the property which this node reads or defines, if there is one. */
export function propertyKeyOf(node) {
  return node.computed ? undefined : (node.property ?? node.key);
}

/** Lists the nodes that spell the name of a variable, and not of a property. */
export function variablesIn(program) {
  const nodes = nodesIn(program);
  const keys = new Set(nodes.map(propertyKeyOf));
  return nodes.filter((node) => node.name && !keys.has(node));
}

/** The names that a module from esbuild declares at its top level, in order. */
export function topLevelNames(program) {
  return program.body
    .flatMap((statement) => statement.declarations ?? statement.specifiers ?? [statement])
    .map((one) => (one.type.startsWith('Import') ? one.local : one.id)?.name)
    .filter(Boolean);
}
