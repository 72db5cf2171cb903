import { join } from 'node:path';
import { runBrowserTests } from './lib/browser-tests.mjs';
import { requireBrowser } from './lib/find-browser.mjs';
import { runNodeTests } from './lib/node-tests.mjs';
import { CommandError, build, installIfNeeded, reportFailure, root } from './lib/project.mjs';
import { USAGE, planTests } from './lib/test-plan.mjs';

/** It has a manifest of its own, so that nothing else waits for the libraries that it installs. */
const INTEGRATION = 'test/integration/';

const total = { passed: 0, failed: 0 };

function countError(error) {
  reportFailure(error);
  total.failed++;
}

/** A run that cannot start, for want of a browser say, is a failure; the other runs still go ahead. */
async function countRun(label, runTests) {
  const start = performance.now();
  try {
    const { passed, failed, skipped } = await runTests();
    total.passed += passed;
    total.failed += failed;
    const seconds = Math.round((performance.now() - start) / 1000);
    console.log(`${label}: ${passed} ok, ${failed} not ok, ${skipped} skipped (${seconds} s)`);
  } catch (error) {
    countError(error);
    console.log(`${label}: did not run`);
  }
}

async function runInBrowsers(runs) {
  for (const run of runs) await countRun(`${run.engine}, ${run.build}`, () => runBrowserTests(run));
}

async function runInNode(files) {
  if (!files.length) return;
  await countRun('node', () => {
    requireBrowser('chromium');
    if (files.some((file) => file.startsWith(INTEGRATION)))
      installIfNeeded(join(root, INTEGRATION));
    return runNodeTests(files);
  });
}

async function runPlan({ help, browserRuns, nodeFiles, needsBuild }) {
  if (help) {
    console.log(USAGE);
    process.exit();
  }
  installIfNeeded();
  if (needsBuild) build();
  const inBrowsers = runInBrowsers(browserRuns);
  // One browser leaves a core free. A longer plan takes turns, since its files are heavier.
  if (browserRuns.length > 1) await inBrowsers;
  await Promise.all([inBrowsers, runInNode(nodeFiles)]);
  if (total.passed + total.failed === 0) throw new CommandError('No test ran.');
}

try {
  process.chdir(root);
  await runPlan(planTests(process.argv.slice(2)));
} catch (error) {
  countError(error);
}
console.log(`${total.passed} passed, ${total.failed} failed`);
process.exitCode = total.failed ? 1 : 0;
