import { relative } from 'node:path';

const testsIn = (suite) => (suite ? [...suite.tests, ...suite.suites.flatMap(testsIn)] : []);

function tallySessions(sessions) {
  const tally = { passed: 0, failed: 0, skipped: 0 };
  for (const { testFile, testResults, passed, errors } of sessions) {
    const tests = testsIn(testResults);
    const outcomes = tests.map((test) =>
      test.skipped ? 'skipped' : test.passed ? 'passed' : 'failed',
    );
    for (const outcome of outcomes) tally[outcome]++;
    const isEmpty = passed && !tests.length;
    if (isEmpty) console.log(`${relative('.', testFile)} has no tests.`);
    // A file can fail outside any test: on loading, in a hook, or by hanging.
    if (isEmpty || ((!passed || errors.length) && !outcomes.includes('failed'))) tally.failed++;
  }
  return tally;
}

/** Sends each finished file, and then the counts, to the parent process, scripts/test.mjs. */
export function tallyReporter() {
  return {
    reportTestFileResults({ testFile }) {
      process.send?.({ file: relative('.', testFile) });
    },
    async stop({ sessions }) {
      if (process.send) await new Promise((sent) => process.send(tallySessions(sessions), sent));
    },
  };
}
