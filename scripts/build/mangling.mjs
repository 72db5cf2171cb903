import { readFileSync } from 'node:fs';
import { sep } from 'node:path';
import { build } from 'esbuild';
import { findPropertyNames } from './internal-names.mjs';
import { findNeighbors, shareNames } from './neighbors.mjs';
import { withKeysQuoted, withNamesQuoted } from './quoting.mjs';
import { freeNames, inOrderOfUse } from './short-names.mjs';
import { withShortStoreKeys } from './store-keys.mjs';
import { nodesIn, parseModule, propertyKeyOf } from './syntax-tree.mjs';

/**
 * The esbuild options that shorten internal property names and the keys of the shared store. Every
 * build must use the same ones, since copies of one version, and the inspector, work on each other's
 * objects.
 */
export async function planMangling(options) {
  const { internal, all, program, externalUses } = findPropertyNames();
  const { outputFiles } = await build({
    ...options,
    entryPoints: ['src/be-kit.ts'],
    sourcemap: false,
  });
  const isInternal = new Set(internal);
  const uses = nodesIn(parseModule(outputFiles[0].text))
    .map((node) => propertyKeyOf(node)?.name)
    .filter((name) => isInternal.has(name));
  const names = shareNames(inOrderOfUse(uses), findNeighbors(program), freeNames([]), all);
  return {
    plugins: [...options.plugins, preparingSource(externalUses), sparingDependencies(names)],
    mangleProps: new RegExp(`^(${[...names.keys()].join('|').replaceAll('$', '\\$')})$`),
    mangleCache: Object.fromEntries(names),
  };
}

function preparingSource(externalUses) {
  const load = ({ path }) => {
    const keys = externalUses.get(path.replaceAll(sep, '/')) ?? [];
    const contents = withShortStoreKeys(withKeysQuoted(readFileSync(path, 'utf8'), keys));
    return { contents, loader: 'ts' };
  };
  return { name: 'prepare-source', setup: (build) => build.onLoad({ filter: /\.ts$/ }, load) };
}

/** A bundled dependency keeps its own property names, since it may look them up by text. */
function sparingDependencies(names) {
  const load = ({ path }) => ({ contents: withNamesQuoted(readFileSync(path, 'utf8'), names) });
  return {
    name: 'spare-dependencies',
    setup: (build) => build.onLoad({ filter: /node_modules.*\.js$/ }, load),
  };
}
