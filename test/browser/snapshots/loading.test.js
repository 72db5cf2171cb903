import { servePage, streamPage } from '../../support/pages.js';
import { expect, texts, until } from '../support.js';
import { openFrame } from './frames.js';

const LIST = `be-repeated='{list: ["a", "b", "c"], transform: {b: "."}}'`;

/** Sends the chunks to a page where the library is running, and looks at it after each. */
async function stream(chunks, look) {
  const response = await streamPage();
  await response.write(
    `<!doctype html><body><script>import('/lib/be-kit.js').then((api) => (window.api = api))</script>`,
  );
  const page = await openFrame(response.url);
  await until(() => page.api);
  const seen = [];
  for (const [index, chunk] of chunks.entries()) {
    await response.write(`${chunk}<!--${index}-->`);
    await until(() => page.document.body.innerHTML.includes(`<!--${index}-->`));
    await page.api.settled();
    seen.push(look(page.document));
  }
  await response.end();
  await until(() => page.document.readyState === 'complete');
  await page.api.settled();
  expect(page.errors).to.eql([]);
  return [...seen, look(page.document)];
}

const paragraphs = (page) => texts(page, 'p').join(' ');

describe('a response that is cut', () => {
  it('in a branch template gives no partial copy', async () => {
    const chunks = [`<div><template be-switched='{if: true}'><p>one</p>`, '<p>two</p></template>'];
    expect(await stream(chunks, paragraphs)).to.eql(['', 'one two', 'one two']);
  });

  it('in a list template gives no partial rows', async () => {
    const chunks = [`<template ${LIST}><p><b></b>`, '!</p></template>'];
    expect(await stream(chunks, paragraphs)).to.eql(['', 'a! b! c!', 'a! b! c!']);
  });

  it('in a pattern element gives no partial rows', async () => {
    const chunks = [`<p ${LIST}><b></b>`, '!</p>'];
    expect(await stream(chunks, paragraphs)).to.eql(['', 'a! b! c!', 'a! b! c!']);
  });

  it('in the counted rows leaves them alone until all are there', async () => {
    const chunks = [
      `<div><template data-cnt=2 ${LIST}><p><b></b>!</p></template><p><b>x</b>!</p>`,
      '<p><b>y</b>',
      '!</p><p>end</p>',
    ];
    expect(await stream(chunks, paragraphs)).to.eql(['x!', 'x! y', 'a! b! c! end', 'a! b! c! end']);
  });

  it('between rows with headers waits for their parent to end', async () => {
    const row = (index) => `<template data-idx=${index} data-cnt=2></template><p>x</p>`;
    const chunks = [
      `<div><template be-repeated='{list: [1, 2], deferRendering: true, transform: {p: "."}}'><p></p></template>${row(0)}`,
      `${row(1)}</div>`,
    ];
    expect(await stream(chunks, paragraphs)).to.eql(['x', '1 2', '1 2']);
  });

  it('after an inner template does not let it put the outer count off', async () => {
    const chunks = [
      `<template data-cnt=3 be-switched='{if: false}'></template><template ${LIST}><p><b></b></p></template><p>one</p>`,
      '<p>two</p><p>end</p>',
    ];
    expect(await stream(chunks, paragraphs)).to.eql(['one', 'end', 'end']);
  });
});

describe('behaviors that load one after the other', () => {
  it('keep the count of an outer template right', async () => {
    const page = await openFrame(
      await servePage(
        `<!doctype html><body><template data-cnt=3 be-switched='{if: false}'></template><template data-cnt=1 ${LIST}><p><b></b></p></template><p><b>x</b></p><p>last</p><p>end</p>
      <script type=module src=/lib/be-repeated.js></script>`,
      ),
    );
    await until(() => paragraphs(page.document) === 'a b c last end');
    await page.eval(`import('/lib/be-switched.js')`);
    await until(() => !paragraphs(page.document).startsWith('a'));
    expect([paragraphs(page.document), page.errors]).to.eql(['end', []]);
  });
});
