import 'be-kit';
import { assign, expect, mount, takeErrors } from '../support.js';

const codes = () => takeErrors().map(({ code }) => code);

describe('text that would be markup in a snapshot is refused', () => {
  for (const tag of ['style', 'noscript', 'iframe', 'xmp', 'noembed', 'noframes']) {
    for (const binding of [
      'be-observant=v',
      'be-observant="textContent: v"',
      'be-observant="innerText: v"',
      'be-observant="firstChild.data: v"',
      'contenteditable be-bound=v',
      'contenteditable be-observant=v',
    ]) {
      it(`in <${tag} ${binding}>`, async () => {
        const host = await mount(`<${tag} ${binding}>sent</${tag}>`, { v: 'plain' });
        await assign(host, { v: `</${tag.toUpperCase()} ><b>markup</b>` });
        expect([codes(), host.textContent]).to.eql([['refused'], 'plain']);
      });
    }
  }

  it('in a transform, and with no end tag in a noscript', async () => {
    const host = await mount(
      `<template be-repeated="{list: 'all', transform: {style: 'css', noscript: 'note'}}"><style></style><noscript></noscript></template>`,
      { all: [{ css: '</style><b>', note: '<b>' }] },
    );
    expect([codes(), host.textContent]).to.eql([['refused', 'refused'], '']);
  });
});

it('a style sheet may compare widths and hold an inline image', async () => {
  const v = '@media (400px <width) { a { mask: url("data:image/svg+xml,<svg></svg>") } }';
  expect((await mount('<style be-observant=v></style>', { v })).textContent).to.equal(v);
});
