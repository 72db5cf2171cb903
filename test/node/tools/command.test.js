import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { before, describe, it } from 'node:test';
import { buildTools } from '../../../scripts/build/tools.mjs';
import { attempt, useTempFolder, writeFiles } from '../support/workspace.js';

const GOOD = '<p be-observant="of café"></p>\n';
const BAD = `${GOOD}<p title="déjà vu"><template be-switched='{“if”: true}'></template>\n`;

describe('be-kit check', () => {
  const folder = useTempFolder();
  const cli = (...args) => attempt(folder, process.execPath, ['cli.mjs', ...args]);
  const report = async (...args) => JSON.parse((await cli('check', '--json', ...args)).stdout);
  const places = ({ problems }) => problems.map(({ line, column, code }) => [line, column, code]);

  before(async () => {
    const { outputFiles } = await buildTools(folder);
    const { contents } = outputFiles.find(({ path }) => path.endsWith('cli.mjs'));
    writeFiles(folder, {
      'cli.mjs': contents,
      'good.html': GOOD,
      'bad.html': BAD,
      'empty.html': '',
    });
  });

  it('prints the place, the cause, an excerpt and a suggestion, and exits with 1', async () => {
    const { status, stdout } = await cli('check', 'bad.html');
    assert.equal(status, 1);
    assert.deepEqual(stdout.split('\n'), [
      'bad.html:2:44: error: be-switched: curly quote “ in JSON5 [curly-quotes]',
      `  2 | ${BAD.split('\n')[1]}`,
      `    | ${' '.repeat(43)}^`,
      `  Type straight quotes (" or ') instead. Word processors curl them.`,
      '',
      '1 error, 0 warnings in 1 file.',
      '',
    ]);
  });

  it('exits with 0 when clean, and with warnings alone', async () => {
    writeFiles(folder, { 'other.html': '<p be-observing></p>' });
    const clean = await cli('check', 'good.html', 'empty.html', './good.html');
    assert.deepEqual([clean.status, clean.output], [0, 'No problems in 2 files.\n']);
    const warned = await cli('check', 'other.html');
    assert.equal(warned.status, 0);
    assert.match(warned.stdout, /0 errors, 1 warning /);
    assert.equal((await report('--allow', 'be-observing', 'other.html')).warnings, 0);
  });

  it('exits with 2 for wrong usage, and says why', async () => {
    writeFiles(folder, {
      'nothing/notes.txt': '',
      'image.html': Buffer.from([137, 80, 0, 0, 1, 2, 3, 4, 5, 6]),
    });
    for (const [args, reason] of [
      [[], /Name a command/],
      [['chek', 'good.html'], /Unknown command "chek"/],
      [['check'], /Name the files/],
      [['check', '--jsno', 'good.html'], /--jsno/],
      [['check', 'nothing'], /nothing to check/],
      [['check', 'image.html'], /image.html: it is not text/],
      [['check', 'absent.html', 'bad.html'], /curly[^]*absent.html: there is no such file/],
    ]) {
      const { status, output } = await cli(...args);
      assert.equal(status, 2, args.join(' '));
      assert.match(output, reason);
    }
  });

  it('has help', async () => {
    const { status, stdout } = await cli('--help');
    assert.equal(status, 0);
    assert.match(stdout, /^Usage: be-kit check[^]*--json/);
  });

  it('prints JSON', async () => {
    assert.deepEqual(await report('bad.html', 'good.html'), {
      files: 2,
      errors: 1,
      warnings: 0,
      problems: [
        {
          file: 'bad.html',
          line: 2,
          column: 44,
          severity: 'error',
          code: 'curly-quotes',
          message: 'be-switched: curly quote “ in JSON5',
          suggestion: `Type straight quotes (" or ') instead. Word processors curl them.`,
        },
      ],
    });
  });

  it('searches folders for markup', async () => {
    const names = ['A.HTM', 'b/c d.php', 'e.js', '.git/f.html', 'node_modules/g.html'];
    writeFiles(join(folder, 'site'), Object.fromEntries(names.map((name) => [name, BAD])));
    const { problems } = await report('site');
    assert.deepEqual(
      problems.map(({ file }) => file),
      [join('site', 'A.HTM'), join('site', 'b', 'c d.php')],
    );
  });

  it('gives the same result however the file was saved', async () => {
    const utf16 = (text) => Buffer.from(text, 'utf16le');
    const windows = (text) => Buffer.from(text.replace('“', '\x93').replace('”', '\x94'), 'latin1');
    const files = {
      bom: `\uFEFF${BAD}`,
      crlf: BAD.replaceAll('\n', '\r\n'),
      cr: BAD.replaceAll('\n', '\r'),
      upper: BAD.replace(/be-\w+|template/g, (name) => name.toUpperCase()),
      le: utf16(`\uFEFF${BAD}`),
      be: utf16(`\uFEFF${BAD}`).swap16(),
      unmarkedLe: utf16(BAD),
      unmarkedBe: utf16(BAD).swap16(),
      windows: windows(BAD),
      mislabeled: windows(`${BAD}<meta charset=utf-8>`),
      strayByte: Buffer.concat([Buffer.from(BAD), Buffer.from([0xe9])]),
    };
    writeFiles(folder, files);
    const [expected] = (await report('bad.html')).problems;
    const { problems } = await report(...Object.keys(files));
    assert.deepEqual(
      problems,
      Object.keys(files).map((file) => ({ ...expected, file })),
    );
  });

  it('reads a code page that the file declares', async () => {
    // In Windows-1251 these two bytes are letters; in Windows-1252 they are × and ÷.
    const page = (charset) =>
      Buffer.from(`<meta charset=${charset}><p be-observant="of \xd7\xf7">`, 'latin1');
    writeFiles(folder, { cyrillic: page('windows-1251'), western: page('windows-1252') });
    assert.deepEqual(
      (await report('cyrillic', 'western')).problems.map(({ file }) => file),
      ['western'],
    );
  });

  it('checks the html fences of Markdown, at their true lines', async () => {
    const wrong = '<p be-bound=a></p>';
    const lines = [
      ...[wrong, '```js', wrong, '```', '````md', '```html', wrong, '```', '````'],
      ...['```html', '<!-- left open', '```'],
      ...['- ~~~HTML title', `  ${wrong}`, '  ~~~'],
      ...['> ```html', '> <p', '> be-bound=a></p>', '> ```'],
    ];
    writeFiles(folder, { 'page.md': lines.join('\r\n') });
    assert.deepEqual(places(await report('page.md')), [
      [14, 6, 'wrong-element'],
      [18, 3, 'wrong-element'],
    ]);
  });

  it('shortens a long line, and prints no control character', async () => {
    writeFiles(folder, {
      'long.html': `${'x'.repeat(500)}\u001b[2J日本<p be-bound=a>${'x'.repeat(500)}`,
    });
    const [, excerpt, caret] = (await cli('check', 'long.html')).stdout.split('\n');
    assert.match(excerpt, /^ {2}1 \| …x{51} \[2J日本<p be-bound=a>x{49}…$/);
    assert.equal(caret.indexOf('^'), excerpt.indexOf('be-bound') + 2);
  });

  it('imports nothing but Node itself', () => {
    const imports = readFileSync(join(folder, 'cli.mjs'), 'utf8').match(/^import .*/gm);
    assert.deepEqual(
      imports.filter((line) => !line.includes('"node:')),
      [],
    );
  });
});
