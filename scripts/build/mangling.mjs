import { build } from 'esbuild';
import { findInternalNames } from './internal-names.mjs';

/**
 * The esbuild options that shorten internal property names. Every build must use the same ones,
 * since copies of one version, and the inspector, work on each other's objects.
 */
export async function planMangling(options) {
  const anyOf = (names) => new RegExp(`^(${names.join('|').replaceAll('$', '\\$')})$`);
  const { mangleCache } = await build({
    ...options,
    entryPoints: ['src/be-kit.ts'],
    outdir: 'dist',
    mangleProps: anyOf(findInternalNames()),
    mangleCache: {},
  });
  return { mangleProps: anyOf(Object.keys(mangleCache)), mangleCache };
}
