import 'be-kit';
import { activate } from 'be-kit/core.js';
import { assign, click, expect, mount, mountShadow, settled, type } from '../support.js';
import { allGot, attribute, emit, got, probe } from './helpers.js';

const repeat = (list, row) => `<template ${attribute('be-repeated', { list })}>${row}</template>`;

describe('finding a source', () => {
  for (const binding of [{ observe: '.s' }, { o: '.s' }, { of: ['upSearch', '.s'] }]) {
    it(`${JSON.stringify(binding)} takes the nearest match before or around`, async () => {
      const one = probe({ ...binding, vft: 'title' });
      const host = await mount(`<i class=s title=far></i><i class=s title=sibling></i>${one}
        <div class=s title=ancestor>${one}</div><div><p>${one}<i class=s title=later></i></p></div>`);
      expect(allGot(host)).to.eql(['sibling', 'ancestor', 'ancestor']);
    });
  }

  it('observe falls back to the match under the closest ancestor that has one', async () => {
    const host = await mount(`<p><input value=far></p>
      <section><div>${probe({ o: 'input' })}</div><p><input value=near></p></section>`);
    expect(got(host)).to.equal('near');
  });

  for (const binding of [{ o: 'input' }, '@amount', '#amount']) {
    it(`${JSON.stringify(binding)} prefers the row's own element, even a later one`, async () => {
      const row = `${probe(binding)}<input id=amount name=amount be-observant='of $item'>`;
      const host = await mount(repeat('items', row), { items: ['a', 'b'] });
      expect(allGot(host)).to.eql(['a', 'b']);
    });
  }

  for (const binding of [
    { observeClosest: 'p' },
    { oc: 'p' },
    { of: ['closest', 'p'] },
    { of: 'parent' },
  ]) {
    it(`${JSON.stringify(binding)} takes an ancestor`, async () => {
      const host = await mount(
        `<p title=no></p><p title=yes>${probe({ ...binding, vft: 'title' })}`,
      );
      expect(got(host)).to.equal('yes');
    });
  }

  for (const binding of [{ observeSelf: true }, { os: true }, { of: 'self' }]) {
    it(`${JSON.stringify(binding)} takes the element`, async () => {
      expect(got(await mount(probe({ ...binding, vft: 'className' })))).to.equal('probe');
    });
  }

  for (const path of ['vft', 'valFromTarget', 'value-from-target']) {
    it(`${path} reads the host when no source is named`, async () => {
      const html = probe({ [path]: 'a.b' }) + probe({ of: 'host', [path]: 'a.b' });
      expect(allGot(await mount(html, { a: { b: 1 } }))).to.eql([1, 1]);
    });
  }

  for (const binding of [{ observeName: 'q' }, { ona: 'q', vft: true }, '@q']) {
    it(`${JSON.stringify(binding)} looks in the form, then in the root`, async () => {
      const host = await mount(`<input name=q value=root>
        <form>${probe(binding)}<input name=q value=own></form><form>${probe(binding)}</form>`);
      expect(allGot(host)).to.eql(['own', 'root']);
    });
  }

  it('prefers its own form to another form in the same row', async () => {
    const form = (value) => `<form><input name=q value=${value}>${probe('@q')}</form>`;
    expect(allGot(await mount(repeat([1], form('a') + form('b'))))).to.eql(['a', 'b']);
  });

  it('passes over the hidden input that a server pairs with a checkbox', async () => {
    const html = '<input type=hidden name=ok value=0><input type=checkbox name=ok checked>';
    expect(got(await mount(html + probe('@ok')))).to.equal(true);
  });

  it('takes the control of the branch that shows when two have one name', async () => {
    const host = await mount(
      `<template be-switched='{"if":"first"}'><input name=q value=a></template>
      <template be-switched='{"else":true}'><input name=q value=b></template>${probe('@q')}`,
      { first: true },
    );
    for (const first of [false, true, false]) {
      await assign(host, { first });
      expect(got(host)).to.equal(first ? 'a' : 'b');
    }
  });

  for (const option of ['observeWinObj', 'owo']) {
    it(`${option} takes an event target on window`, async () => {
      const store = (window.testStore = Object.assign(new EventTarget(), { count: 1 }));
      const host = await mount(probe({ [option]: 'testStore', vft: 'count' }));
      expect(got(host)).to.equal(1);
      await assign(store, { count: 2 });
      expect(got(host)).to.equal(2);
      delete window.testStore;
    });
  }

  it('never leaves its root', async () => {
    await mount('<input id=outer name=outer value=x>');
    const html = [{ o: 'input' }, '#outer', '@outer'].map(probe).join('');
    const root = await mountShadow(`<be-hive></be-hive>${html}${probe(1)}`);
    expect(allGot(root)).to.eql([undefined, undefined, undefined, 1]);
  });

  it('finds its own element and host in nested roots that use one id', async () => {
    const html = (value) =>
      `<input id=same value=${value}>${probe('#same')}${probe('level')}<p></p>`;
    const page = await mount(html('a'), { level: 0 });
    const roots = [page];
    for (const [level, mode] of [
      [1, 'open'],
      [2, 'closed'],
    ]) {
      const root = Object.assign(roots.at(-1).querySelector('p'), { level }).attachShadow({ mode });
      root.innerHTML = html(mode);
      activate(root);
      roots.push(root);
    }
    await settled();
    await type(roots[1].getElementById('same'), 'typed');
    expect(roots.map(allGot)).to.eql([
      ['a', 0],
      ['typed', 1],
      ['closed', 2],
    ]);
  });

  it('follows a source that arrives, is replaced and leaves', async () => {
    const host = await mount(probe('#late'));
    host.insertAdjacentHTML('beforeend', '<input id=late value=one>');
    await settled();
    expect(got(host)).to.equal('one');
    const first = host.lastChild;
    first.outerHTML = '<input id=late value=two>';
    await settled();
    await type(first, 'gone');
    expect(got(host)).to.equal('two');
    host.lastChild.remove();
    await settled();
    expect(got(host)).to.equal(undefined);
  });
});

describe('reading again', () => {
  /** Changes a property in a way that no watcher sees. */
  const setQuietly = (object, name, value) => Object.defineProperty(object, name, { value });

  it('by default follows an assignment and the -changed event', async () => {
    const host = await mount(probe('itemCount'));
    await assign(host, { itemCount: 1 });
    expect(got(host)).to.equal(1);
    setQuietly(host, 'itemCount', 2);
    emit(host, 'item-count-changed');
    await settled();
    expect(got(host)).to.equal(2);
  });

  for (const event of ['input', 'change']) {
    it(`by default follows ${event} on a control`, async () => {
      const host = await mount(`<input>${probe({ o: 'input' })}`);
      host.firstChild.setRangeText('new');
      emit(host.firstChild, event);
      await settled();
      expect(got(host)).to.equal('new');
    });
  }

  it("follows a control's default value while nobody has edited it", async () => {
    const host = await mount(`<input id=a><textarea id=b></textarea>${probe('#a')}${probe('#b')}`);
    host.children[0].setAttribute('value', 'one');
    host.children[1].append('two');
    await settled();
    expect(allGot(host)).to.eql(['one', 'two']);
  });

  it('with on, waits for that event', async () => {
    const host = await mount(`<input value=a>${probe({ o: 'input', on: 'change' })}`);
    await type(host.firstChild, 'b');
    expect(got(host)).to.equal('a');
    emit(host.firstChild, 'change');
    await settled();
    expect(got(host)).to.equal('b');
  });

  it('with onSet, waits for that property, which is also the default path', async () => {
    const html = probe({ onSet: 'version', vft: 'data' }) + probe({ onSet: 'version' });
    const host = await mount(html, { data: 'a', version: 1 });
    await assign(host, { data: 'b' });
    expect(allGot(host)).to.eql(['a', 1]);
    await assign(host, { version: 2 });
    expect(allGot(host)).to.eql(['b', 2]);
  });

  for (const option of ['vfe', 'valFromEvent']) {
    it(`${option} reads the event, and nothing before it`, async () => {
      const host = await mount(probe({ on: 'picked', [option]: 'detail.id' }));
      expect(host.firstChild).not.to.have.property('got');
      emit(host, 'picked', { id: 7 });
      await settled();
      expect(got(host)).to.equal(7);
    });
  }

  it('skipInit skips the first read only', async () => {
    const host = await mount(probe({ vft: 'a', skipInit: true }), { a: 1 });
    expect(got(host)).to.equal(undefined);
    await assign(host, { a: 2 });
    expect(got(host)).to.equal(2);
  });

  for (const eventFilter of [{ 'detail.kind': 'b' }, { detail: { kind: ['b', 'x'] } }]) {
    it(`eventFilter ${JSON.stringify(eventFilter)} lets only matching events through`, async () => {
      const host = await mount(probe({ on: 'news', vfe: 'detail.kind', eventFilter }));
      for (const kind of ['a', 'b', 'c']) emit(host, 'news', { kind });
      await settled();
      expect(got(host)).to.equal('b');
    });
  }

  it('stops the event only when asked to', async () => {
    const host = await mount(`<input id=a><input id=b>
      ${probe({ o: '#a' })}${probe({ o: '#b', stopPropagation: true })}`);
    const heard = [];
    host.addEventListener('input', ({ target }) => heard.push(target.id));
    for (const input of host.querySelectorAll('input')) await type(input, 'x');
    expect([heard, allGot(host)]).to.eql([['a'], ['x', 'x']]);
  });

  it('nudge enables the source once as many as disabled counts are listening', async () => {
    const nudging = probe({ o: 'button', on: 'click', vfe: 'type', nudge: true });
    const host = await mount(`<button disabled=2></button>${nudging}${probe({ o: 'button' })}`);
    expect(host.firstChild.getAttribute('disabled')).to.equal('1');
    host.insertAdjacentHTML('beforeend', nudging);
    await settled();
    await click(host.firstChild);
    expect(allGot(host)).to.eql(['click', '', 'click']);
  });
});
