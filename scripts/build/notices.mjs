import { existsSync } from 'node:fs';
import { readFile, readdir } from 'node:fs/promises';
import { join } from 'node:path';
import { root } from '../lib/project.mjs';

export const NOTICES = 'THIRD-PARTY-NOTICES.txt';

/** The packages whose code is bundled, and the files that hold it. */
const BUNDLED = {
  json5: 'the development build in dev/, the playground and cli.mjs',
  parse5: 'cli.mjs and the playground',
  entities: 'cli.mjs and the playground',
  'lit-html': 'inspect.js, dev/inspect.js and the playground',
  'mutation-summary': 'inspect.js, dev/inspect.js and the playground',
};

export async function collectNotices() {
  const notices = await Promise.all(Object.keys(BUNDLED).map(noticeOf));
  return ['be-kit includes the following software.\n', ...notices].join(`\n${'-'.repeat(80)}\n`);
}

async function noticeOf(name) {
  // npm may put the copy of entities that parse5 uses in either place.
  const folder = ['node_modules/parse5/node_modules', 'node_modules']
    .map((modules) => join(root, modules, name))
    .find(existsSync);
  const { version, license } = JSON.parse(await readFile(join(folder, 'package.json'), 'utf8'));
  const file = (await readdir(folder)).find((one) => /^(LICENSE|COPYING)/.test(one));
  const text = await readFile(join(folder, file), 'utf8');
  return `${name} ${version} (${license}), in ${BUNDLED[name]}\n\n${text.trim()}\n`;
}
