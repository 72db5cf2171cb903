import assert from 'node:assert/strict';
import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { describe, it } from 'node:test';
import { readManifest, root } from '../../../scripts/lib/project.mjs';
import { run, useTempFolder, writeFiles } from '../support/workspace.js';
import { eventually, fragmentOf, takeProblems, usePlayground } from './support.js';

describe("the playground's frame, on a server with no policy", () => {
  const requests = [];
  const probe = (request, response) => {
    requests.push(request.url);
    response.end();
  };
  const { open, site } = usePlayground({ routes: { '/probe': probe } });
  const openWith = (markup) => open(fragmentOf({ markup, state: '' }));

  it('has no origin, and cannot reach the page around it', async () => {
    const { result } = await open();
    const reach = () => {
      try {
        return [origin, parent.document.title];
      } catch ({ name }) {
        return [origin, name];
      }
    };
    assert.deepEqual(await result.locator('body').evaluate(reach), ['null', 'SecurityError']);
  });

  it('runs no script and fetches nothing, and says so', async () => {
    const { page, problems, result, lists } = await openWith(`<p>Untouched</p><img src="/probe">
      <script>document.body.remove()</script><button onclick="this.remove()">Handler</button>`);
    await result.getByRole('button').click();
    await lists('#summary', ['2 warnings']);
    await page.getByText('Scripts do not run here').waitFor();
    assert.equal(await result.locator('p, button').count(), 2);
    assert.deepEqual(requests, []);
    await takeProblems(problems, /CSP violation|Content Security Policy/);
  });

  it('applies styles from the markup', async () => {
    const { result } = await openWith('<style>p { width: 33px }</style><p>Text</p>');
    assert.equal((await result.locator('p').boundingBox()).width, 33);
  });

  it('names a link instead of following it', async () => {
    const { result, lists } = await openWith('<a href="/probe">Away</a>');
    await result.getByRole('link').click();
    await lists('#messages li', ['note running The link would open: /probe']);
    assert.deepEqual(requests, []);
  });

  it('takes markup only when it is sandboxed', async () => {
    const { page } = await site.open('/demo/playground/runner.css');
    await page.evaluate(async () => {
      for (const sandbox of ['allow-scripts allow-same-origin', 'allow-scripts']) {
        const frame = Object.assign(document.createElement('iframe'), {
          sandbox,
          src: 'runner.html',
        });
        await new Promise((resolve) => (document.body.appendChild(frame).onload = resolve));
        frame.contentWindow.postMessage({ markup: '<h1>Taken</h1>', state: {} }, '*');
      }
    });
    const headings = () =>
      Promise.all(
        page
          .frames()
          .slice(1)
          .map((frame) => frame.locator('h1').textContent()),
      );
    await eventually(headings, ['Playground result', 'Taken']);
  });
});

describe("the playground's frame, when its script does not start", () => {
  const { open } = usePlayground({ routes: { '/dist/playground/runner.js': '' } });

  it('is reported', async () => {
    const { page } = await open();
    assert.match(await page.locator('#messages .is-error').textContent(), /did not start/);
  });
});

describe('the package', () => {
  const temp = useTempFolder();

  it('holds the inspector and leaves the playground out', async () => {
    // Without its scripts, since packing would build again.
    writeFiles(temp, { 'package.json': JSON.stringify({ ...readManifest(), scripts: {} }) });
    cpSync(join(root, 'dist'), join(temp, 'dist'), { recursive: true });
    const output = await run(temp, 'npm', 'pack', '--dry-run', '--json');
    const paths = JSON.parse(output)[0].files.map(({ path }) => path);
    assert.ok(paths.includes('dist/inspect.js'));
    assert.deepEqual(
      paths.filter((path) => path.includes('playground')),
      [],
    );
  });
});
