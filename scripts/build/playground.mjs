import { build } from 'esbuild';
import { devWarnings } from './dev-warnings.mjs';

/**
 * Bundles the playground's page and its frame, which holds the library. `options` are those of the
 * development build. The package leaves dist/playground out.
 */
export function buildPlayground(options) {
  return build({
    ...options,
    entryPoints: ['src/tools/playground/playground.ts', 'src/tools/playground/runner.ts'],
    outdir: 'dist/playground',
    format: 'iife',
    splitting: false,
    external: [],
    plugins: options.plugins.filter((plugin) => plugin !== devWarnings),
    // The frame loads its script again for every edit.
    minify: true,
  });
}
