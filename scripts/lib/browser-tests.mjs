import { fork } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { stripVTControlCharacters } from 'node:util';
import { requireBrowser } from './find-browser.mjs';
import { progressThrough } from './progress.mjs';
import { root } from './project.mjs';

/** Drops the runner's banner, blank lines and cursor movements. */
function printCompactly(output) {
  createInterface(output).on('line', (line) => {
    const text = stripVTControlCharacters(line);
    if (text.trim() && !/^Running \d+ test files/.test(text)) console.log(text);
  });
}

/** Runs test files under @web/test-runner, in one engine against one build. Returns the tally. */
export async function runBrowserTests({ engine, build, files }) {
  requireBrowser(engine);
  const runner = fork(join(root, 'node_modules/@web/test-runner/dist/bin.js'), files, {
    cwd: root,
    env: { ...process.env, TEST_ENGINE: engine, TEST_BUILD: build },
    stdio: ['ignore', 'pipe', 'inherit', 'ipc'],
  });
  printCompactly(runner.stdout);
  let tally = { passed: 0, failed: 0, skipped: 0 };
  const reportDone = progressThrough(files);
  runner.on('message', (message) => (message.file ? reportDone(message.file) : (tally = message)));
  const [status] = await once(runner, 'close');
  // A runner that crashed has sent no tally.
  if (status !== 0 || tally.passed + tally.skipped === 0) tally.failed ||= 1;
  return tally;
}
