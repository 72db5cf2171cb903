import 'be-kit';
import { Idiomorph } from 'idiomorph';
import { expectErrors } from '../bindings/helpers.js';
import { realClick } from '../input.js';
import { assign, click, expect, mount, settled, texts, type } from '../support.js';

describe('be-switched on any element', () => {
  it('joins chains with other elements and with templates', async () => {
    const host =
      await mount(`<p be-switched="n > 3">many</p><template be-switched="else: n > 1"><p>some</p></template>
      <p be-switched="else: n" hidden>one</p> <p be-switched="else" hidden>none</p>`);
    for (const [n, shown] of [
      [0, 'none'],
      [1, 'one'],
      [2, 'some'],
      [4, 'many'],
      [0, 'none'],
    ]) {
      await assign(host, { n });
      expect(texts(host, 'p')).to.eql([shown]);
    }
  });

  it('shows what the server sent until the condition has a value', async () => {
    const host = await mount('<p be-switched="a">sent</p><p be-switched="not b" hidden>hidden</p>');
    expect(texts(host, 'p')).to.eql(['sent']);
    await assign(host, { a: false, b: false });
    expect(texts(host, 'p')).to.eql(['hidden']);
  });

  it('does not wait for a step that its object lacks, nor in content that was stamped', async () => {
    const host = await mount(
      `<p be-switched="user.isAdmin">admin</p><p be-switched="else" hidden>guest</p>
      <template be-switched="true"><p be-switched="absent">stamped</p></template>`,
    );
    expect(texts(host, 'p')).to.eql(['admin']);
    await assign(host, { user: null });
    expect(texts(host, 'p')).to.eql(['guest']);
  });

  it('takes off a hidden that a morph brings, but not one that is bound', async () => {
    const host = await mount('<p be-switched="a">A</p>', { a: false });
    Idiomorph.morph(
      host,
      '<p be-switched="a" hidden>A</p><p hidden be-switched="a" be-observant="hidden: b">B</p>',
      { morphStyle: 'innerHTML' },
    );
    await assign(host, { a: true, b: true });
    expect(texts(host, 'p')).to.eql(['A']);
    await assign(host, { b: false });
    expect(texts(host, 'p')).to.eql(['A', 'B']);
  });

  it('shows an element that a server hid with a style', async () => {
    const host = await mount('<p be-switched="a" style="display: none">A</p>');
    expect(texts(host, 'p')).to.eql([]);
    await assign(host, { a: true });
    expect(texts(host, 'p')).to.eql(['A']);
  });

  it('keeps the element, its style and what was entered, and sends none of it while hidden', async () => {
    const host = await mount(
      `<form><div style="display: flex" be-switched="on"><input name=a required></div><input name=b be-switched="on"></form>`,
      { on: true },
    );
    const form = host.firstChild;
    await type(form.elements.b, 'typed');
    await assign(host, { on: false });
    expect([form.checkValidity(), [...new FormData(form)]]).to.eql([true, []]);
    await assign(host, { on: true });
    expect([form.firstChild.style.display, [...new FormData(form)]]).to.eql([
      'flex',
      [
        ['a', ''],
        ['b', 'typed'],
      ],
    ]);
  });

  it('pauses what is inside, but not its own behaviors', async () => {
    let reads = 0;
    const host = await mount(
      `<p be-switched="user" be-observant="title: n"><b be-observant="nameOf(user)"></b></p>`,
      { user: { name: 'a' }, n: 1, nameOf: (user) => (reads++, user.name) },
    );
    await assign(host, { user: null, n: 2 });
    expect([host.firstChild.title, reads]).to.eql(['2', 1]);
    await assign(host, { user: { name: 'b' } });
    expect(texts(host, 'b')).to.eql(['b']);
  });

  it('stays hidden through its own writes, and shows with them', async () => {
    const host = await mount(
      '<input be-switched="on" be-observant="disabled: busy, style.display: display">',
      { on: false, busy: false, display: 'block' },
    );
    const input = host.firstChild;
    await assign(host, { busy: true, display: 'flex' });
    expect([input.checkVisibility(), input.disabled]).to.eql([false, true]);
    await assign(host, { on: true });
    expect([input.style.display, input.disabled]).to.eql(['flex', true]);
    await assign(host, { on: false });
    await assign(host, { busy: false });
    expect(input.disabled).to.equal(true);
    await assign(host, { on: true });
    expect(input.disabled).to.equal(false);
  });

  it('is hidden by either of two conditions, in any order', async () => {
    const host = await mount('<template be-switched="a"><input be-switched="b"></template>', {
      a: true,
      b: true,
    });
    for (const change of [
      { b: false },
      { a: false },
      { a: true },
      { b: true },
      { a: false },
      { b: false },
      { a: true },
      { a: false, b: true },
      { a: true },
    ]) {
      await assign(host, change);
      const input = host.querySelector('input');
      expect([input.checkVisibility(), !input.disabled]).to.eql(Array(2).fill(host.a && host.b));
    }
  });

  it('switches summaries', async () => {
    const host = await mount(
      '<details><summary be-switched="a">A</summary><summary be-switched="else">B</summary></details>',
    );
    for (const a of [false, true, false]) {
      await assign(host, { a });
      expect(texts(host, 'details > summary')).to.eql([a ? 'A' : 'B']);
    }
  });

  it('is a condition for each row, beside be-repeated', async () => {
    for (const more of ['', ', minMem: true']) {
      const host = await mount(
        `<p be-switched="n % 2${more}" be-repeated="n of count" be-observant="n"></p>`,
        { count: 4 },
      );
      expect(texts(host, 'p')).to.eql(['1', '3']);
      await assign(host, { count: 1 });
      expect([texts(host, 'p'), host.querySelectorAll('p').length]).to.eql([['1'], 1]);
    }
  });

  it('starts afresh each time with minMem', async () => {
    const host = await mount(
      '<input be-switched="open, minMem: true"><p be-switched="else" hidden>closed</p>',
    );
    await type(host.querySelector('input'), 'typed');
    await assign(host, { open: false });
    expect([host.querySelector('input'), texts(host, 'p')]).to.eql([null, ['closed']]);
    await assign(host, { open: true });
    expect([host.querySelector('input').value, texts(host, 'p')]).to.eql(['', []]);
  });

  it('takes the focus to an autofocus field', async () => {
    const host = await mount(
      '<button be-noticed="on = true"></button><input autofocus hidden be-switched="on">',
      { on: false },
    );
    await click(host.firstChild);
    expect(document.activeElement).to.equal(host.lastChild);
  });

  it('lets a real click submit the fields that it hides', async () => {
    const host = await mount(
      '<form><div be-switched="!sent"><input name=a value=1><button be-noticed="sent = true">Send</button></div></form>',
    );
    let entries;
    host.addEventListener('submit', (event) => {
      event.preventDefault();
      entries = [...new FormData(event.target)];
    });
    await realClick(host.querySelector('button'));
    await settled();
    expect([entries, texts(host, 'button')]).to.eql([[['a', '1']], []]);
  });

  it('holds up under a morph, a snapshot and a move', async () => {
    const html = '<p id=a be-switched="on">A<input></p><p id=b be-switched="else" hidden>B</p>';
    const host = await mount(html, { on: false });
    Idiomorph.morph(host, html, { morphStyle: 'innerHTML' });
    await settled();
    expect([texts(host, 'p'), host.querySelector('input').disabled]).to.eql([['B'], true]);
    const copy = await mount(host.innerHTML, { on: true });
    expect([texts(copy, 'p'), copy.querySelector('input').disabled]).to.eql([['A'], false]);
    const nodes = [...host.childNodes];
    host.replaceChildren();
    await settled();
    copy.replaceChildren(...nodes);
    await settled();
    expect(texts(copy, 'p')).to.eql(['A']);
  });

  it('shows the element again when the attribute goes', async () => {
    const host = await mount('<input be-switched="false">');
    host.firstChild.removeAttribute('be-switched');
    await settled();
    expect(host.innerHTML).to.equal('<input>');
  });

  it('reports a lone else, and two conditions', async () => {
    await mount('<hr><p be-switched="else"></p><p be-switched="a, else: b"></p>');
    expectErrors('bad-option', 'bad-option');
  });
});
