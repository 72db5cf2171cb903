// Writes site/: the demo and the docs as static files, for any host and any path on it.
import { join } from 'node:path';
import { writeSite } from './demo/write-site.mjs';
import { build, installIfNeeded, reportFailure, root } from './lib/project.mjs';

try {
  installIfNeeded(root, { toolchain: false });
  build();
  const count = await writeSite(root, join(root, 'site'));
  console.log(`Wrote ${count} files to site/. Any static host can serve that folder.`);
} catch (error) {
  reportFailure(error);
}
