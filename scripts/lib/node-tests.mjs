import { join, relative, resolve } from 'node:path';
import { run } from 'node:test';
import { progressThrough } from './progress.mjs';
import { root } from './project.mjs';

const FILE_TIMEOUT = 15 * 60_000;

/** Failures that only repeat another one. */
const ECHOES = ['subtestsFailed'];

function printFailure({ file, name }, cause) {
  const lines = String(cause?.stack ?? cause).split('\n');
  const ownLines = lines.filter((line) => !/^\s+at .*\bnode:/.test(line));
  console.log(`\n${relative(root, file ?? root)}: ${name}\n    ${ownLines.join('\n    ')}\n`);
}

async function runFile(path, tally) {
  const fail = (test, cause) => {
    tally.failed++;
    printFailure(test, cause);
  };
  for await (const { type, data } of run({ files: [path], timeout: FILE_TIMEOUT })) {
    if (type === 'test:stdout' || type === 'test:stderr') process.stdout.write(data.message);
    if (type === 'test:fail' && !ECHOES.includes(data.details.error.failureType)) {
      fail(data, data.details.error.cause ?? data.details.error);
    }
    if (type !== 'test:pass' || data.details.type === 'suite') continue;
    // node:test reports a file without tests as one passing test, named after the file.
    if (resolve(data.name) === path) fail(data, 'This file has no tests.');
    else if (data.skip || data.todo) tally.skipped++;
    else tally.passed++;
  }
}

/** Runs files under node:test, printing progress, failures and the tests' own output. Returns the tally. */
export async function runNodeTests(files) {
  const tally = { passed: 0, failed: 0, skipped: 0 };
  const reportDone = progressThrough(files);
  for (const file of files) {
    await runFile(join(root, file), tally);
    reportDone(file);
  }
  if (tally.passed + tally.skipped === 0) tally.failed ||= 1;
  return tally;
}
