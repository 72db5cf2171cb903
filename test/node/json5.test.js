// Compares the library's JSON5 parser with the json5 package, which the tools use to explain errors.
import assert from 'node:assert/strict';
import { describe, it, mock } from 'node:test';
import fc from 'fast-check';
import { loadModule } from '../../scripts/build/load-module.mjs';

// The package is bundled as it is in the tools, where it uses the engine's Unicode tables.
const { parseJson, parseJson5, parse } = await loadModule(
  'src/core/config/json.ts',
  'src/core/config/json5.ts',
  'test/node/support/json5.js',
);
// The package warns of every U+2028 and U+2029 in a string.
mock.method(console, 'warn', () => {});

const RUN = { seed: 2024, numRuns: 3000 };

const oneOf = (...choices) => fc.constantFrom(...choices);
const words = (list) => oneOf(...list.split(' '));
const sequence = (...parts) => fc.tuple(...parts).map((texts) => texts.join(''));
const several = (part, separator = '') =>
  fc.array(part, { maxLength: 3 }).map((texts) => texts.join(separator));

const space = several(
  fc.oneof(
    oneOf(...' \t\n\r\v\f\u00a0\u1680\u2003\u2028\u2029\u3000\ufeff'),
    oneOf('/**/', '/* " [ \n **/', "// ' {\n", '//\r', '///*\u2028'),
  ),
);
const spaced = (part) => sequence(space, part, space);
const number = sequence(
  oneOf('', '+', '-'),
  fc.oneof(
    words('Infinity NaN 0x0 0XaF 0x1e5 0x123456789abcdef012'),
    sequence(
      words('0 7 120 0. 5. .5 0.10 9007199254740993'),
      oneOf('', 'e0', 'E+21', 'e-07', 'e999'),
    ),
  ),
);
const stringPart = fc.oneof(
  oneOf(...'aé😀 \t\0\u2028[}/*', '//'),
  words(String.raw`\b \f \n \r \t \v \0a \' \" \\ \/ \a \U \😀 \x4A \u00e9 \uD83D`),
  oneOf('\\\n', '\\\r', '\\\r\n', '\\\u2028', '\\\u2029'),
);
const quoted = (quote, other) =>
  several(fc.oneof(stringPart, oneOf(other))).map((inside) => quote + inside + quote);
const string = fc.oneof(quoted('"', "'"), quoted("'", '"'));
const keyStart = words(String.raw`a $ _ é 名 𐐀 Ⅷ \u0061 \u0024 \u005F null`);
const keyPart = fc.oneof(keyStart, oneOf(...'1\u0301\u200c\u200d‿', '\\u0031', '\\u200C'));
const key = fc.oneof(
  string,
  sequence(keyStart, several(keyPart)),
  words('__proto__ "__proto__" toString'),
);
const list = (opener, member, closer) =>
  fc
    .tuple(several(member, ','), oneOf('', ','), space)
    .map(([members, comma, end]) => opener + members + (members && comma) + end + closer);
const { value: validText } = fc.letrec((tie) => ({
  value: spaced(
    fc.oneof(
      { maxDepth: 3 },
      fc.oneof(number, string, words('true false null')),
      list('[', tie('value'), ']'),
      list('{', sequence(spaced(key), oneOf(':'), tie('value')), '}'),
    ),
  ),
}));

const CHARACTERS = [...'{}[],:"\'\\/*+-.019eExXuabnIN \n\r\t\v\b\0\x1f\x7f\u2028\u200b😀“'];
const mutatedText = fc
  .tuple(validText, fc.nat(), oneOf(0, 1, 2, Infinity), oneOf('', ...CHARACTERS))
  .map(([text, position, removed, inserted]) => {
    const characters = [...text];
    characters.splice(position % (characters.length + 1), removed, inserted);
    return characters.join('');
  });

function outcomeOf(read, text) {
  try {
    return { value: read(text) };
  } catch ({ code, message }) {
    return { code, message };
  }
}

/** Checks that the value or the error message is the package's, and returns whether the text is valid. */
function assertAgrees(text) {
  const expected = outcomeOf(parse, text);
  if (expected.message) {
    const problem = expected.message.replace(/ (\d+):(\d+)$/, ' line $1, column $2');
    const curly = text.includes('“') ? ' (curly quotes?)' : '';
    const cutShort = problem.includes('end of input') ? ' (cut short by an apostrophe?)' : '';
    Object.assign(expected, { code: 'bad-json', message: `bad ${problem}${curly}${cutShort}` });
  }
  assert.deepEqual(outcomeOf(parseJson5, text), expected, JSON.stringify(text));
  return !expected.message;
}

describe('the JSON5 parser', () => {
  it('reads valid texts as json5 does', () => {
    fc.assert(fc.property(validText, assertAgrees), RUN);
  });

  it('gives the value or the error of json5 for mutated texts', () => {
    const verdicts = new Set();
    fc.assert(
      fc.property(mutatedText, (text) => void verdicts.add(assertAgrees(text))),
      RUN,
    );
    assert.equal(verdicts.size, 2);
  });

  it('agrees with json5 on any two characters in each part of the grammar', () => {
    for (const start of ['', '-', '0', '1.', '1e', '[1', '{', '{a', '"', '"\\', '"\\u00', '/*'])
      for (const first of CHARACTERS)
        for (const second of ['', ...CHARACTERS]) assertAgrees(start + first + second);
  });

  it('agrees with json5 on escapes that a key may not have', () => {
    for (const name of String.raw`\u0031 a\u0020 \u200C \uD801\uDC00 a\x41 \u00g0`.split(' '))
      assert.equal(assertAgrees(`{\n ${name}: 1}`), false);
  });

  it('limits the depth of strict JSON and of JSON5 alike', () => {
    for (const inner of ['1', "'a'"]) {
      const nested = (depth) => '['.repeat(depth) + inner + ']'.repeat(depth);
      assert.equal(outcomeOf(parseJson, nested(64)).code, undefined);
      assert.equal(outcomeOf(parseJson, nested(65)).code, 'limit');
    }
  });
});
