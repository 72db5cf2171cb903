// Run this after changing the option tables. It rewrites the exported option types.
import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { format, resolveConfig } from 'prettier';
import { root } from '../lib/project.mjs';
import { loadModule } from './load-module.mjs';

export const TYPES_FILE = join(root, 'src/core/option-types.ts');
const HEADER =
  '// Written from the option tables by `node scripts/build/option-types.mjs`. Do not edit.';

export async function optionTypes() {
  const { declarations } = await loadModule('src/tools/editor/typescript.ts');
  const style = await resolveConfig(TYPES_FILE);
  return format(`${HEADER}\n\n${declarations()}`, { ...style, filepath: TYPES_FILE });
}

if (process.argv[1] === fileURLToPath(import.meta.url))
  await writeFile(TYPES_FILE, await optionTypes());
