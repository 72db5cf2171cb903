// Fails when a download has outgrown its budget. Lower a budget whenever the size falls.
import { build } from './lib/project.mjs';
import { bundledSize, downloadSize } from './lib/sizes.mjs';

build();
const checks = [
  ['be-kit.min.js', downloadSize('dist/be-kit.min.js'), 64_450],
  ['be-kit.global.js', downloadSize('dist/be-kit.global.js'), 64_550],
  ['be-switched.js with its chunks', downloadSize('dist/be-switched.js'), 39_450],
  ['be-switched.js bundled alone', await bundledSize('./dist/be-switched.js'), 34_600],
];
for (const [name, size, budget] of checks) {
  console.log(`${name}: ${size} bytes gzipped, ${size > budget ? 'OVER' : 'within'} ${budget}`);
  if (size > budget) process.exitCode = 1;
}
