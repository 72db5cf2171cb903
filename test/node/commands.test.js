import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { cpSync, symlinkSync } from 'node:fs';
import { get } from 'node:http';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { after, before, describe, it } from 'node:test';
import { pathToFileURL } from 'node:url';
import { findBrowser, installAdvice } from '../../scripts/lib/find-browser.mjs';
import { root } from '../../scripts/lib/project.mjs';
import { startServer } from '../../scripts/lib/static-server.mjs';
import { useSite } from './support/browser.js';
import { attempt, useTempFolder, writeFiles } from './support/workspace.js';

/** The project's commands around a stand-in project, made of `files`. */
function makeProject(folder, files) {
  for (const path of [
    'scripts',
    'test/support',
    'web-test-runner.config.mjs',
    'package.json',
    'tsconfig.json',
  ]) {
    cpSync(join(root, path), join(folder, path), { recursive: true });
  }
  symlinkSync(join(root, 'node_modules'), join(folder, 'node_modules'), 'junction');
  return writeFiles(folder, files);
}

describe('the static server', () => {
  const folder = writeFiles(useTempFolder(), {
    'demo/index.html': 'index',
    'demo/a b.css': 'style',
    'demo/app.js': 'app',
    'demo/.hidden': 'private',
    'dist/lib.js': 'lib',
    'node_modules/peer.js': 'peer',
    'package.json': 'private',
    'src/lib.ts': 'private',
  });
  const routes = {
    '/fixed': 'fixed',
    '/echo': (request, response) => response.end(request.method),
  };
  let server;
  before(
    async () => (server = await startServer({ root: folder, headers: { 'X-Extra': '1' }, routes })),
  );
  after(() => server.close());
  const request = (path, options) =>
    fetch(server.origin + path, { redirect: 'manual', ...options });
  // Unlike fetch, this sends the path as written.
  const statusOf = (path) =>
    new Promise((resolve) =>
      get({ host: '127.0.0.1', port: server.address.port, path }, (response) =>
        resolve(response.resume().statusCode),
      ),
    );

  it('listens on loopback only', () => assert.equal(server.address.address, '127.0.0.1'));

  it('serves files with their type and the extra headers', async () => {
    const response = await request('/demo/a%20b.css?v=1');
    assert.equal(await response.text(), 'style');
    assert.match(response.headers.get('content-type'), /^text\/css/);
    assert.equal(response.headers.get('x-extra'), '1');
    assert.equal(await (await request('/demo/')).text(), 'index');
  });

  it('redirects to the demo', async () => {
    for (const path of ['/', '/demo', '/demo/dev']) {
      assert.equal((await request(path)).headers.get('location'), '/demo/', path);
    }
  });

  it('shares only the scripts of dist and demo with other origins', async () => {
    const expected = {
      '/dist/lib.js': '*',
      '/demo/app.js': '*',
      '/demo/': null,
      '/node_modules/peer.js': null,
    };
    for (const [path, origin] of Object.entries(expected)) {
      assert.equal((await request(path)).headers.get('access-control-allow-origin'), origin, path);
    }
  });

  it('answers extra routes', async () => {
    assert.equal(await (await request('/fixed')).text(), 'fixed');
    assert.equal(await (await request('/echo', { method: 'POST' })).text(), 'POST');
  });

  it('refuses everything else', async () => {
    const escapes = ['../', '%2e%2e/', '..%2f', 'x%5c..%5c..%5c'].map(
      (up) => `/demo/${up}package.json`,
    );
    for (const path of [
      '/package.json',
      '/src/lib.ts',
      '/demo/.hidden',
      '/demo/%00',
      '/dist/',
      ...escapes,
    ]) {
      assert.equal(await statusOf(path), 404, path);
    }
    assert.equal(await statusOf('/demo/%'), 400);
    assert.equal((await request('/demo/', { method: 'POST' })).status, 405);
  });
});

describe('finding a browser', () => {
  const names = [
    'chosen',
    'bin/google-chrome',
    'bin/WebKitWebDriver',
    'Google/Chrome/Application/chrome.exe',
    'Applications/Firefox.app/Contents/MacOS/firefox',
  ];
  const folder = writeFiles(useTempFolder(), Object.fromEntries(names.map((name) => [name, ''])), {
    mode: 0o755,
  });
  const [chosen, onPath, , onWindows] = names.map((name) => join(folder, name));
  const PATH = join(folder, 'bin');
  const find = (env, platform = 'linux', engine = 'chromium') =>
    findBrowser(engine, { env, platform });

  it('prefers CHROME_PATH, then PATH', () => {
    assert.equal(find({ PATH, CHROME_PATH: chosen }), chosen);
    assert.equal(find({ PATH }), onPath);
  });

  it('refuses a CHROME_PATH that is no program', () => {
    assert.throws(
      () => find({ PATH, CHROME_PATH: folder }),
      /CHROME_PATH is set to .* not a program/,
    );
  });

  it('looks in the usual places of Windows and macOS', () => {
    assert.equal(find({ PROGRAMFILES: folder }, 'win32'), onWindows);
    assert.match(find({ HOME: folder }, 'darwin', 'firefox'), /Firefox\.app/);
  });

  it('needs Xvfb for WebKit', () => assert.equal(find({ PATH }, 'linux', 'webkit'), undefined));

  it('names the command to run when there is none', () => {
    assert.equal(find({ PATH: folder }), undefined);
    assert.match(installAdvice('chromium', 'linux'), /apt-get install chromium$/);
    assert.match(installAdvice('chromium', 'darwin'), /brew install/);
    assert.match(installAdvice('chromium', 'win32'), /winget install/);
  });
});

describe('npm start', () => {
  const project = makeProject(useTempFolder(), {
    'scripts/build.mjs': `import fs from 'node:fs'; fs.writeFileSync('demo/index.html', 'built');`,
    'demo/index.html': 'not built',
  });
  const start = (PORT) => attempt(project, process.execPath, ['scripts/start.mjs'], { PORT });

  it('builds, then serves the demo at the address it prints', async (test) => {
    const child = spawn(process.execPath, ['scripts/start.mjs'], {
      cwd: project,
      env: { ...process.env, PORT: '0' },
    });
    test.after(() => child.kill());
    const { value: line } = await createInterface(child.stdout)[Symbol.asyncIterator]().next();
    const [url] = line.match(/http:\/\/localhost:\d+\/demo\//);
    assert.equal(await (await fetch(url)).text(), 'built');
  });

  it('explains a busy or malformed port', async (test) => {
    const { address, close } = await startServer();
    test.after(close);
    const busy = await start(String(address.port));
    assert.equal(busy.status, 1);
    assert.match(busy.output, /^Port \d+ is in use\. Set PORT/);
    assert.match((await start('web')).output, /^PORT must be a number/);
  });
});

describe('npm test', () => {
  const nodeTest = (body) => `import { it } from 'node:test'; ${body}`;
  const mixed = `it('passes', () => {}); it('fails', () => { throw Error(); }); it.skip('waits', () => {});`;
  const project = makeProject(useTempFolder(), {
    'scripts/build.mjs': '',
    'src/be-kit.ts': `export const build: string = DEV ? 'source' : '';`,
    'dist/be-kit.js': `export const build = 'dist';`,
    'test/browser/good.test.js': `import * as library from 'be-kit'; import * as copy from '/lib-copy/be-kit.js';
      it('gets its build, twice', () => { if (library.build !== testRun.build || copy === library) throw Error(); });`,
    'test/browser/bad-mixed.test.js': mixed,
    'test/browser/bad-import.test.js': `import './missing.js';`,
    'test/browser/bad-empty.test.js': '',
    'test/node/good.test.js': nodeTest(`it('passes', () => {});`),
    'test/node/package.test.js': nodeTest(`it('passes', () => {});`),
    'test/node/bad-mixed.test.js': nodeTest(mixed),
    'test/node/bad-import.test.js': `import './missing.js';`,
    'test/node/bad-empty.test.js': '',
  });

  async function outcomeOf(args, env) {
    const { status, stdout } = await attempt(
      project,
      process.execPath,
      ['scripts/test.mjs', ...args],
      env,
    );
    return [status, stdout.trimEnd().split('\n').at(-1)];
  }

  it('adds up the runs on each build and in Node', async () => {
    assert.deepEqual(await outcomeOf(['good', '--build', 'source', '--build', 'dist']), [
      0,
      '3 passed, 0 failed',
    ]);
  });

  it('prints each file as it is done', async () => {
    const { stdout } = await attempt(project, process.execPath, ['scripts/test.mjs', 'good']);
    assert.match(stdout, /^1\/1 test.browser.good\.test\.js$/m);
    assert.match(stdout, /^1\/1 test.node.good\.test\.js$/m);
  });

  it('leaves a slow file out, unless it is named or all are asked for', async () => {
    const { planTests } = await import(pathToFileURL(join(project, 'scripts/lib/test-plan.mjs')));
    const runsIt = (args) => planTests(args).nodeFiles.includes('test/node/package.test.js');
    assert.deepEqual([[], ['package'], ['--all']].map(runsIt), [false, true, true]);
  });

  it('counts failing tests, files that do not load, and files without tests', async () => {
    assert.deepEqual(await outcomeOf(['bad-']), [1, '2 passed, 6 failed']);
  });

  it('fails for a browser that it cannot start', async () => {
    const env = { FIREFOX_PATH: join(project, 'missing') };
    assert.deepEqual(await outcomeOf(['--engine', 'firefox'], env), [1, '0 passed, 1 failed']);
  });

  it('fails on wrong usage', async () => {
    for (const args of [['absent.test.js'], ['--engine', 'gopher'], ['--fast']]) {
      assert.deepEqual(await outcomeOf(args), [1, '0 passed, 1 failed']);
    }
  });

  it('plans every engine on both builds for --all, and builds only when dist is used', async () => {
    const { planTests } = await import(pathToFileURL(join(project, 'scripts/lib/test-plan.mjs')));
    const runs = planTests(['--all']).browserRuns.map(({ engine, build }) => `${engine} ${build}`);
    assert.deepEqual(
      runs,
      ['chromium', 'firefox', 'webkit'].flatMap((engine) => [`${engine} source`, `${engine} dist`]),
    );
    const needsBuild = [[], ['--build', 'dist'], ['--build', 'source'], ['--no-build']].map(
      (args) => planTests(args).needsBuild,
    );
    assert.deepEqual(needsBuild, [true, true, false, false]);
  });
});

describe('a watched page', () => {
  // The second name counts as remote, yet would only reach this test's own server.
  const html = `<!doctype html><p style="color: red"></p><script src="/faults.js"></script>`;
  const script = `document.dispatchEvent(new CustomEvent('be-error', { detail: { message: 'markup' } }));
    console.error('logged');
    fetch('http://remote.localhost:' + location.port + '/page').catch(() => (document.title = 'blocked'));
    throw new Error('thrown');`;
  const site = useSite({
    routes: { '/page': html, '/faults.js': script },
    headers: { 'Content-Security-Policy': `style-src 'self'` },
  });

  it('records each kind of problem', async () => {
    const { page, problems } = await site.open('/page');
    await page.waitForFunction(() => document.title === 'blocked');
    const seen = problems.splice(0).join('\n');
    for (const problem of [
      'be-error: markup',
      'console error: logged',
      'page error: thrown',
      'CSP violation: style-src',
      'remote request: http://remote.localhost',
    ]) {
      assert.ok(seen.includes(problem), `${problem} is missing from:\n${seen}`);
    }
  });
});
