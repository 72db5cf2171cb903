// Fails when a download has outgrown its budget. Lower a budget whenever the size falls.
import { build } from './lib/project.mjs';
import { downloadSize } from './lib/sizes.mjs';

const BUDGETS = { 'dist/be-switched.js': 39_800, 'dist/be-kit.min.js': 66_300 };

build();
for (const [file, budget] of Object.entries(BUDGETS)) {
  const size = downloadSize(file);
  console.log(`${file}: ${size} bytes gzipped, ${size > budget ? 'OVER' : 'within'} ${budget}`);
  if (size > budget) process.exitCode = 1;
}
