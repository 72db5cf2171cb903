import { build } from 'esbuild';
import { root } from '../../../scripts/lib/project.mjs';

const PREFIX = '/common-js/';

/** Browsers cannot load these packages as published. Each gets an ES module with the names we use. */
const WRAPPERS = {
  'mutation-summary': `export { MutationSummary, Summary } from 'mutation-summary/dist/lib/index.js';`,
};

async function bundle(contents) {
  const { outputFiles } = await build({
    stdin: { contents, resolveDir: root },
    bundle: true,
    format: 'esm',
    write: false,
  });
  return outputFiles[0].text;
}

export function commonJsPlugin() {
  const bundles = {};
  return {
    name: 'common-js',
    resolveImport({ source }) {
      if (Object.hasOwn(WRAPPERS, source)) return PREFIX + source;
    },
    async serve({ path }) {
      const name = path.slice(PREFIX.length);
      if (!path.startsWith(PREFIX) || !Object.hasOwn(WRAPPERS, name)) return undefined;
      const body = await (bundles[name] ??= bundle(WRAPPERS[name]));
      return { body, type: 'js', headers: { 'Access-Control-Allow-Origin': '*' } };
    },
  };
}
