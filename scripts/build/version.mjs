import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { listFiles, root } from '../lib/project.mjs';

/** The package's version and a digest of its source, since two commits may have one version. */
export function buildVersion() {
  const { version } = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'));
  const digest = createHash('sha256');
  for (const file of listFiles(join(root, 'src')).sort())
    digest.update(readFileSync(join(root, 'src', file), 'utf8').replaceAll('\r\n', '\n'));
  return `${version}+${digest.digest('hex').slice(0, 7)}`;
}
