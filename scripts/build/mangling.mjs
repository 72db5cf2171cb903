import { build } from 'esbuild';
import { findPropertyNames } from './internal-names.mjs';
import { shortNames } from './short-names.mjs';
import { nodesIn, parseModule, propertyKeyOf } from './syntax-tree.mjs';

/**
 * The esbuild options that shorten internal property names. Every build must use the same ones,
 * since copies of one version, and the inspector, work on each other's objects.
 */
export async function planMangling(options) {
  const { outputFiles } = await build({
    ...options,
    entryPoints: ['src/be-kit.ts'],
    sourcemap: false,
  });
  const { internal, all } = findPropertyNames();
  const isInternal = new Set(internal);
  const uses = nodesIn(parseModule(outputFiles[0].text))
    .map((node) => propertyKeyOf(node)?.name)
    .filter((name) => isInternal.has(name));
  // An object may have a shortened name beside a whole one, so no name of the source is given out.
  const names = shortNames(uses, all);
  return {
    mangleProps: new RegExp(`^(${[...names.keys()].join('|').replaceAll('$', '\\$')})$`),
    mangleCache: Object.fromEntries(names),
  };
}
