import { build } from 'esbuild';

const escape = (letter) => `\\u${letter.charCodeAt(0).toString(16).padStart(4, '0')}`;

/**
 * Builds a file that a plain `<script src>` can load, also from disk. Unlike a module, such a script
 * is decoded in the page's own encoding, so it must be ASCII.
 */
export async function buildClassicScript(options) {
  const { outputFiles } = await build({ ...options, format: 'iife', charset: 'ascii' });
  // esbuild leaves regular expressions and tagged templates as they were written.
  const inAscii = ({ path, text }) => ({ path, contents: text.replace(/[^\0-\x7f]/g, escape) });
  return { outputFiles: outputFiles.map(inAscii) };
}
