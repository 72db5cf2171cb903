import { buildClassicScript } from './classic-script.mjs';
import { devWarnings } from './dev-warnings.mjs';
import { NOTICES } from './notices.mjs';

/** Bundles the inspector into one file in `outdir`, with the options of the library's bundles there. */
export function buildInspector(options, outdir) {
  return buildClassicScript({
    ...options,
    entryPoints: ['src/inspect.ts'],
    outdir,
    external: [],
    plugins: options.plugins.filter((plugin) => plugin !== devWarnings),
    banner: { js: `/*! Includes lit-html and mutation-summary: see ${NOTICES} */` },
  });
}
