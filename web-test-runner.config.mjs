// scripts/test.mjs starts one runner per engine and build, and names them in the environment.
import { defaultReporter } from '@web/test-runner';
import { root } from './scripts/lib/project.mjs';
import { freePort } from './scripts/lib/static-server.mjs';
import { commonJsPlugin } from './test/support/server/common-js.js';
import { launchers } from './test/support/server/launchers.js';
import { libraryPlugin } from './test/support/server/library.js';
import { pagesMiddleware } from './test/support/server/pages.js';
import { tallyReporter } from './test/support/server/tally.js';

const { TEST_ENGINE: engine = 'chromium', TEST_BUILD: build = 'source' } = process.env;
const fuzzSeconds = Number(process.env.FUZZ_SECONDS ?? 0);

export default {
  rootDir: root,
  files: 'test/browser/**/*.test.js',
  // Given "localhost" in lower case, the runner listens on every interface.
  hostname: 'LOCALHOST',
  port: await freePort(),
  browsers: [await launchers[engine]()],
  // Only the page in front has focus, animation frames and intersection callbacks.
  concurrency: 1,
  nodeResolve: { exportConditions: ['browser', 'production'] },
  plugins: [libraryPlugin(build), commonJsPlugin()],
  middleware: [pagesMiddleware()],
  reporters: [defaultReporter({ reportTestProgress: false }), tallyReporter()],
  staticLogging: true,
  // These only catch a hang, so they leave room for a busy machine.
  browserStartTimeout: 120_000,
  testsStartTimeout: 120_000,
  testsFinishTimeout: 300_000 + fuzzSeconds * 10_000,
  testFramework: { config: { timeout: 60_000 } },
  testRunnerHtml: (framework) => `<!doctype html>
    <html lang="en">
      <head><meta charset="utf-8"><link rel="icon" href="data:,"></head>
      <body>
        <script>globalThis.testRun = ${JSON.stringify({ engine, build, fuzzSeconds })};</script>
        <script type="module" src="${framework}"></script>
      </body>
    </html>`,
};
