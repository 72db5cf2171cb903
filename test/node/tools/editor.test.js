import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { describe, it } from 'node:test';
import Ajv from 'ajv';
import fc from 'fast-check';
import languageService from 'vscode-html-languageservice';
import { loadModule } from '../../../scripts/build/load-module.mjs';
import { TYPES_FILE, optionTypes } from '../../../scripts/build/option-types.mjs';

const { editorFiles, BEHAVIORS, partsOf, validate } = await loadModule(
  'src/tools/editor/files.ts',
  'src/tools/options/behaviors.ts',
  'src/tools/options/walk.ts',
  'src/tools/diagnosis/validate.ts',
);
const files = JSON.parse(JSON.stringify(editorFiles()));

describe('the JSON Schemas', () => {
  // The tuples have optional items on purpose.
  const ajv = new Ajv({ strict: true, strictTuples: false });
  const accepts = (name, value) => ajv.compile(files[`schemas/${name}.json`])(value);

  for (const [name, good, ...bad] of [
    [
      'be-switched',
      { lhs: { o: 'a', vft: true }, op: '<', rhs: 1 },
      { op: '=' },
      { if: { obs: 'a' } },
    ],
    ['be-observant', [{ a: { of: ['closest', 'b'], as: 'class' } }], { a: { of: ['closest'] } }, 1],
    ['be-noticed', { click: ['a', { prop: 'b', debounce: 1 }] }, { click: { debounce: 'a' } }],
    [
      'be-repeated',
      { transform: { a: ['b', 'c'], d: [{}, { e: 'f' }] } },
      { transform: { a: [{}, 1] } },
    ],
    ['be-consensual', { within: 'a', trueVal: 'on' }, { within: true }],
    ['be-definitive', { config: { propDefaults: { a: 1 } } }, { tagName: 'a-b' }],
    ['be-searching', { forText: 'a' }, { caseSensitive: 1 }],
    ['be-bound', 'user.name', { debounce: 'a' }],
    ['be-hive', { 'be-bound': { block: true } }, { 'be-bound': true }],
  ]) {
    it(`tell good options of ${name} from bad`, () => {
      assert.equal(accepts(name, good), true);
      for (const value of bad) assert.equal(accepts(name, value), false, JSON.stringify(value));
    });
  }

  it("agree with the checker's reading of the tables", () => {
    const keys = 'a if op of o vft as fire type fn withArgs transform key config within forText';
    const { value } = fc.letrec((tie) => ({
      value: fc.oneof(
        { maxDepth: 4 },
        fc.constantFrom(1, null, true, false, 'a', '<', 'class', 'closest', 'self'),
        fc.dictionary(fc.constantFrom(...keys.split(' ')), tie('value'), { maxKeys: 2 }),
        fc.array(tie('value'), { maxLength: 4 }),
      ),
    }));
    fc.assert(
      fc.property(fc.constantFrom(...Object.keys(BEHAVIORS)), value, (name, one) => {
        const isValid = !partsOf(one, BEHAVIORS[name]).flatMap(validate).length;
        assert.equal(accepts(name, one), isValid);
      }),
      { seed: 6, numRuns: 5000 },
    );
  });
});

describe('the HTML custom data', () => {
  const { getLanguageService, newHTMLDataProvider, TextDocument } = languageService;
  const provider = newHTMLDataProvider('be-kit', files['html-custom-data.json']);
  const service = getLanguageService({ customDataProviders: [provider] });

  function ask(method, marked) {
    const page = TextDocument.create('file:///a.html', 'html', 1, marked.replace('▸', ''));
    return service[method](
      page,
      page.positionAt(marked.indexOf('▸')),
      service.parseHTMLDocument(page),
    );
  }
  const completion = (marked, label) =>
    ask('doComplete', marked).items.find((item) => item.label === label);

  it('completes every behavior, as an attribute and as an activator', () => {
    for (const name of Object.keys(BEHAVIORS)) {
      assert.ok(completion('<template be-▸>', name), name);
      assert.ok(completion('<p data-▸>', `data-${name}`), name);
      assert.ok(completion('<be-▸', name), name);
    }
    assert.ok(completion('<be-hive ▸>', 'overrides'));
    assert.ok(completion('<be-bound ▸>', 'if-wants-to-be'));
  });

  it('completes a flag without a value', () => {
    assert.equal(completion('<p ▸>', 'be-cloak').textEdit.newText, 'be-cloak');
  });

  it('shows the options on hover', () => {
    assert.match(ask('doHover', '<template be-swi▸tched>').contents.value, /`op`: .*`!==`/);
    assert.match(ask('doHover', '<p be-not▸iced>').contents.value, /`debounce`/);
    assert.match(ask('doHover', '<p be-def▸initive>').contents.value, /`tagName`/);
  });
});

describe('the option types', () => {
  it('are those of the tables', async () => {
    const stale = 'Run `node scripts/build/option-types.mjs`.';
    assert.equal(readFileSync(TYPES_FILE, 'utf8'), await optionTypes(), stale);
  });
});
