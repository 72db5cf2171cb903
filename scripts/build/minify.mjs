import { basename } from 'node:path';
import { minify } from 'terser';

/** Runs esbuild's output through Terser, which inlines more and picks names that compress better. */
export async function minifyAgain({ outputFiles }, overrides = {}) {
  const maps = new Map(outputFiles.map(({ path, text }) => [path, text]));
  const scripts = outputFiles.filter(({ path }) => path.endsWith('.js'));
  const minified = scripts.map(async ({ path, text }) => {
    const { code, map } = await minify(text, {
      module: true,
      ecma: 2022,
      // Inlining a function that is used once would make a closure of it at each call.
      compress: { passes: 2, reduce_funcs: false },
      sourceMap: {
        content: maps.get(`${path}.map`),
        includeSources: true,
        url: `${basename(path)}.map`,
      },
      ...overrides,
    });
    return [
      { path, contents: code },
      { path: `${path}.map`, contents: map },
    ];
  });
  return { outputFiles: (await Promise.all(minified)).flat() };
}

/** The same for a classic script, which must keep its "use strict" and stay ASCII. */
export function minifyClassicAgain(result) {
  return minifyAgain(result, { module: false, format: { ascii_only: true } });
}
