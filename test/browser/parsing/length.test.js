// Each engine has its own limits on regular expressions, which a long token must not run into.
import { define } from 'be-kit';
import { expect, mount, settled, takeErrors } from '../support.js';

const fill = (piece) => piece.repeat(4e6 / piece.length);

describe('JSON5 of 4 MB', () => {
  before(() => define({ name: 'be-long', connect() {} }));

  for (const [name, text, ...codes] of [
    ['spaces', `{${fill(' ')}a: 1}`],
    ['a block comment', `{/*${fill('*')}*/}`],
    ['a line comment', `{} //${fill('/')}`],
    ['many comments', `{${fill('/**/')}}`],
    ['a string', `{a: '${fill('名')}'}`],
    ['escapes', `{a: '${fill('\\n')}'}`],
    ['a key', `{${fill('a')}: 1}`],
    ['a key outside the Basic Multilingual Plane', `{${fill('名𐐀a')}: 1}`],
    ['a number', `{a: ${fill('1')}}`],
    ['many items', `{a: [${fill('123,')}]}`],
    ['unclosed comments', `{${fill('/* ')}`, 'bad-json'],
    ['an unclosed string', `{a: '${fill('"a')}`, 'bad-json'],
  ]) {
    it(`${codes.length ? 'is rejected' : 'is read'} when it consists of ${name}`, async () => {
      const host = await mount('<p></p>');
      host.firstChild.setAttribute('be-long', text);
      await settled();
      expect(takeErrors().map(({ code }) => code)).to.eql(codes);
    });
  }
});
