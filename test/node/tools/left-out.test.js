import assert from 'node:assert/strict';
import { join } from 'node:path';
import { before, describe, it } from 'node:test';
import { buildTools } from '../../../scripts/build/tools.mjs';
import { attempt, useTempFolder, writeFiles } from '../support/workspace.js';

const empty = (names) => Object.fromEntries(names.map((name) => [name, '']));

describe('what be-kit check reads and leaves out', () => {
  const folder = useTempFolder();
  const check = (...args) => attempt(folder, process.execPath, ['cli.mjs', 'check', ...args]);
  const report = async (...args) => JSON.parse((await check('--json', ...args)).stdout);

  before(async () => {
    const { outputFiles } = await buildTools(folder);
    const { contents } = outputFiles.find(({ path }) => path.endsWith('cli.mjs'));
    writeFiles(folder, { 'cli.mjs': contents });
    writeFiles(join(folder, 'site'), {
      'a.html': '<p be-observant="{{ a }}" title="{{ b }}" be-scoped="<%= c %>"></p>',
      'b.md': '```html\n<p be-observant="{{ a }}"></p>\n```',
      ...empty(['a.vue', 'parts/b.VUE', 'c.js', 'Makefile', 'a.png', 'b.png', 'c.woff2']),
      ...empty(['.hidden.vue', 'node_modules/d.vue']),
    });
  });

  it('skips a named pipe, in a folder or by name', async () => {
    writeFiles(folder, { 'piped/a.html': '' });
    await attempt(folder, 'mkfifo', ['piped/b.html']);
    for (const paths of [['piped'], ['piped/a.html', 'piped/b.html']])
      assert.match((await check(...paths)).stdout, /Did not read 1 file: 1 \.html/);
  });

  // Searching the rest of the file for each of these would outlast the limit for a test file.
  it('finishes a template with 100,000 unclosed brackets, and checks what follows them', async () => {
    for (const name of ['a.blade.php', 'a.cshtml']) {
      writeFiles(folder, { [name]: `${'@if( '.repeat(100_000)}\n<p be-noticed="{a: 1}"></p>` });
      assert.deepEqual(
        (await report(name)).problems.map(({ code }) => code),
        ['wrong-type'],
      );
    }
  });

  it('reads each file of a folder in its own language', async () => {
    const values = {
      'a.astro': '{a}',
      'b.blade.php': '"@json($a)"',
      'c.CSHTML': '"@(a)"',
      'd.jsx': '{a}',
      'e.phtml': '"<?= $a ?>"',
      'f.tmpl': '"{{.A}}"',
      'g.tsx': '{a}',
    };
    for (const [name, value] of Object.entries(values))
      writeFiles(folder, { [`views/${name}`]: `<p be-scoped=${value} be-noticed="{a: 1}"></p>` });
    const { problems, skippedValues } = await report('views');
    assert.deepEqual(
      problems.map(({ file, code }) => [file, code]),
      Object.keys(values).map((name) => [join('views', name), 'wrong-type']),
    );
    assert.equal(skippedValues, 7);
  });

  it('counts skipped values, and unread files by extension', async () => {
    const { status, stdout } = await check('site');
    assert.equal(status, 0);
    assert.deepEqual(stdout.split('\n'), [
      'No problems in 2 files.',
      'Skipped 3 values with placeholders.',
      'Did not read 7 files: 2 .vue, 1 with no extension, 1 .js, 3 assets (images, fonts, styles).',
      '',
    ]);
  });

  it('gives every count in JSON, without a file that is also named or met twice', async () => {
    const { files, skippedValues, unreadFiles } = await report('site', 'site/c.js', 'site/parts');
    assert.deepEqual([files, skippedValues], [3, 3]);
    assert.deepEqual(unreadFiles, { '.vue': 2, '': 1, '.png': 2, '.woff2': 1 });
  });

  it('names a file that is nested too deep to read, and checks the others', async () => {
    writeFiles(folder, { 'deep.jsx': '<a>{'.repeat(50_000) });
    const { status, output } = await check('deep.jsx', 'site/a.html');
    assert.equal(status, 2);
    assert.match(output, /No problems in 1 file[^]*deep.jsx: .* nested too deep/);
  });

  it('says what a folder holds when it has nothing to check, and keeps the list short', async () => {
    writeFiles(join(folder, 'other'), empty([...'abcdefghijklmn'].map((end) => `file.${end}`)));
    const { status, output } = await check('other');
    assert.equal(status, 2);
    assert.match(output, /in other\. Did not read 14 files: 1 \.a, .* 1 \.l, 2 of other kinds\./);
  });
});
