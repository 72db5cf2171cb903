import 'be-kit';
import { expect, mount, texts } from '../support.js';

describe('markup as people write it', () => {
  for (const [name, attribute] of Object.entries({
    'strict JSON': `be-observant='{"textContent": "team"}'`,
    'trailing commas': `be-observant='[{"textContent": "team",},]'`,
    comments: `be-observant='/* first */ {"textContent": "team" // last\n}'`,
    'a line comment first': `be-observant='// first\n{"textContent": "team"}'`,
    'single quotes and unquoted keys': `be-observant="{textContent: 'team'}"`,
    'CRLF and tabs': `be-observant='&#13;\n{\r\n\t"textContent":\t"team"&#13;\n}'`,
    'no-break spaces': `be-observant='&nbsp;{&nbsp;"textContent":&nbsp;"team&nbsp;"}&nbsp;'`,
    'a byte order mark': `be-observant='\ufeff{"textContent": "team"}'`,
    entities: `be-observant="{&quot;textContent&quot;: &#39;team&#39;}"`,
    'an upper-case name': `BE-OBSERVANT='{"textContent": "team"}'`,
    'an upper-case data- name': `Data-Be-Observant='of team'`,
    'odd spaces in a sentence': `be-observant='\r\n\tOF&nbsp;team\u2003.\r\n'`,
    accents: `be-observant='of équipe élue.'`,
    'a combining accent': `be-observant='of cafe\u0301'`,
    'other scripts': `be-observant='of команда:名前'`,
    'other scripts in unquoted keys': `be-observant='{名前: "team", é𐐷: "team", textContent: "команда.名前"}'`,
  })) {
    it(`reads ${name}`, async () => {
      const host = await mount(`<p ${attribute}></p>`, {
        team: 'Ops',
        équipeÉlue: 'Ops',
        'cafe\u0301': 'Ops',
        команда: { 名前: 'Ops' },
      });
      expect(texts(host, 'p')).to.eql(['Ops']);
    });
  }

  it('takes a blank value for an empty one', async () => {
    const host = await mount(`<p id=team be-observant=' \n&nbsp;'></p>`, { team: 'Ops' });
    expect(host.textContent).to.equal('Ops');
  });

  it('reads a name in upper case in SVG and in an activator', async () => {
    const host = await mount(
      `<BE-OBSERVANT IF-WANTS-TO-BE=Told></BE-OBSERVANT><svg><text BE-TOLD='of team'></text></svg>`,
      { team: 'Ops' },
    );
    expect(host.textContent).to.equal('Ops');
  });

  it('keeps a __proto__ key from changing any prototype', async () => {
    const host = await mount(
      `<template be-switched='{__proto__: {if: false}, ifVal: 1}'><p>shown</p></template>`,
    );
    expect(texts(host, 'p')).to.eql(['shown']);
  });
});
