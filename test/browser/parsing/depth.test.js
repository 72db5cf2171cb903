import 'be-kit';
import { expect, mount, settled, takeErrors, texts } from '../support.js';

async function outcomeOf(attribute, text) {
  const host = await mount('<template><p>shown</p></template>');
  host.firstChild.setAttribute(attribute, text);
  await settled();
  return [...takeErrors().map(({ code }) => code), ...texts(host, 'p')];
}

const nest = (depth) => '['.repeat(depth) + ']'.repeat(depth);
const MANY = '[{'.repeat(100);

describe('the depth of an attribute', () => {
  for (const [name, text, outcome] of [
    ['64 levels', `{if: ${nest(63)}}`, 'shown'],
    ['65 levels', `{if: ${nest(64)}}`, 'limit'],
    ['millions of closed levels', nest(2e6), 'limit'],
    ['millions of unclosed arrays', '['.repeat(4e6), 'limit'],
    ['a million unclosed objects', '{a:'.repeat(1e6), 'limit'],
    ['levels after an escaped backslash', `{a: "\\\\", if: ${nest(64)}}`, 'limit'],
    ['levels after quotes in comments', `{/* " */ // '\n if: ${nest(64)}}`, 'limit'],
    ['many siblings', `{if: [${'[],'.repeat(100)}]}`, 'shown'],
    ['brackets in strings', `{ifVal: ["\\"${MANY}", '\\'"${MANY}']}`, 'shown'],
    ['brackets in comments', `{/* ${MANY} */ if: true // ${MANY}\n}`, 'shown'],
    ['a string of a million escapes', `{"ifVal": "${'\\"['.repeat(1e6)}"}`, 'shown'],
    ['brackets in an unclosed string', `{ifVal: "${MANY}`, 'bad-json'],
  ]) {
    it(`gives "${outcome}" for ${name}`, async () => {
      expect(await outcomeOf('be-switched', text)).to.eql([outcome]);
    });
  }
});
