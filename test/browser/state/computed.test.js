import { defineScope, scopeOf } from 'be-kit';
import { assign, click, expect, mount, takeErrors, texts, type } from '../support.js';
import { change, render, scoped, takeReads, uniqueName, withState } from './helpers.js';

describe('be-computed', () => {
  it('computes each name once per change, however many read it', async () => {
    const calls = [];
    const [element, state] = await withState(
      { n: 1, note: (name, value) => (calls.push(name), value) },
      '<i be-repeated="k of 3" be-observant="sum + n"></i>',
      `be-computed="sum: note('sum', a + b), a: note('a', n * 2), b: note('b', n * 3)"`,
    );
    expect(calls.splice(0)).to.have.members(['a', 'b', 'sum']);
    await assign(state, { n: 2 });
    expect(calls).to.have.members(['a', 'b', 'sum']);
    expect(texts(element, 'i')).to.eql(['12', '12', '12']);
  });

  it('leaves its readers alone while its result stays', async () => {
    const [, state] = await scoped(
      '<p be-scoped="{n: 1}" be-computed="big: n > 5" be-counted="big"></p>',
    );
    takeReads();
    await assign(state, { n: 2 });
    expect(takeReads()).to.eql([]);
    await assign(state, { n: 9 });
    expect(takeReads()).to.eql(['big']);
  });

  it('is up to date for the next statement, and for scripts', async () => {
    const [element, state] = await scoped(
      '<p be-scoped="{n: 1, seen: 0}" be-computed="a: n * 2, b: a + 1" be-noticed="n++; seen = b"></p>',
    );
    await click(element);
    state.n = 10;
    expect([state.seen, state.b, Object.keys(state)]).to.eql([5, 21, ['n', 'seen']]);
  });

  it('guards a branch before the bindings inside it are read', async () => {
    const [, state] = await withState(
      { user: { name: 'a' }, nameOf: (user) => user.name },
      '<template be-switched=isKnown><p be-observant="nameOf(user)"></p></template>',
      'be-computed="has: !!user, isKnown: has"',
    );
    await assign(state, { user: null });
    expect(takeErrors()).to.eql([]);
  });

  it('makes a scope if need be, and reads controls, rows and the host', async () => {
    const host = await mount(
      `<input name=qty type=number value=2><p be-repeated="price of prices" be-computed="{sum: 'price * @qty + fee'}" be-observant=sum></p>`,
      { prices: [1, 5], fee: 1 },
    );
    await type(host.firstChild, '3');
    await assign(host, { fee: 2 });
    expect(texts(host, 'p')).to.eql(['5', '17']);
    expect(scopeOf(host.lastChild).sum).to.equal(17);
  });

  it("keeps each element's names apart where the state is shared", async () => {
    const name = uniqueName();
    const store = { rate: 2 };
    defineScope(name, () => store);
    const box = await render(
      `<p be-repeated="n of 2" be-scoped=${name} be-computed="cost: n * rate" be-observant=cost></p>`,
    );
    await assign(scopeOf(box.lastChild), { rate: 3 });
    expect(texts(box, 'p')).to.eql(['3', '6']);
    const other = await render(
      `<div be-scoped="{cost: 'outer'}"><p be-scoped=${name} be-observant=cost></p></div>`,
    );
    expect(other.textContent).to.equal('outer');
  });

  it('waits with its readers for a definition', async () => {
    const name = uniqueName();
    const [element] = await scoped(
      `<p be-computed="none: !list.length" be-scoped=${name} be-observant="!none">sent</p>`,
    );
    expect(element.textContent).to.equal('sent');
    await change(() => defineScope(name, () => ({ list: [1] })));
    expect([element.textContent, scopeOf(element).none]).to.eql(['true', false]);
  });

  it('follows a change of its attribute', async () => {
    const [outer] = await scoped(
      '<div be-scoped="{a: 0}"><div be-computed="a: 1"><p be-observant=a></p></div></div>',
    );
    await change(() => outer.firstChild.setAttribute('be-computed', 'a: 2'));
    expect(outer.textContent).to.equal('2');
    await change(() => outer.firstChild.removeAttribute('be-computed'));
    expect(outer.textContent).to.equal('0');
  });

  it('cannot be assigned', async () => {
    const [element, state] = await scoped('<p be-computed="a: 1" be-noticed="a = 2"></p>');
    await click(element);
    expect(takeErrors().map(({ message }) => message)).to.eql([
      'be-noticed on <p>: "a" is computed, and cannot be assigned',
    ]);
    expect(() => (state.a = 2)).to.throw('is computed');
    expect(state.a).to.equal(1);
  });

  for (const [value, message] of [
    ['n * 2', 'needs a name'],
    ['a.b: 1', 'cannot be a name'],
    ['a: n = 1', 'cannot assign'],
    ['n: 2', 'in the scope already'],
  ]) {
    it(`reports "${value}"`, async () => {
      const [, state] = await scoped(`<p be-scoped="{n: 1}" be-computed="${value}"></p>`);
      const errors = takeErrors();
      expect([errors.length, state.n]).to.eql([1, 1]);
      expect(errors[0].message).to.contain(message);
    });
  }

  describe('in a cycle', () => {
    it('gives one error that names it, and the other names work', async () => {
      const [element, state] =
        await scoped(`<div be-scoped="{n: 1}" be-computed="a: (b ?? 0) + n, b: (c ?? 0) + n, c: (a ?? 0) + 1, ok: n * 2">
        <i be-observant=a>-</i><i be-observant=b>-</i><i be-observant=ok></i></div>`);
      await assign(state, { n: 2 });
      expect(takeErrors().map(({ code, message }) => [code, message])).to.eql([
        ['limit', 'be-computed on <div>: computed names form a cycle: a → b → c → a'],
      ]);
      expect(texts(element, 'i')).to.eql(['-', '-', '4']);
    });

    it('finds a name that reads itself', async () => {
      await scoped('<p be-computed="a: a + 1"></p>');
      expect(takeErrors().map(({ message }) => message.split(': ').at(-1))).to.eql(['a → a']);
    });

    it('leaves no name of a late one with a value', async () => {
      const [, state] = await scoped(
        '<p be-scoped="{loop: false}" be-computed="a: (b ?? 7) % 2, b: loop ? (a ?? 7) + 1 : 0"></p>',
      );
      await assign(state, { loop: true });
      expect([takeErrors().length, state.a, state.b]).to.eql([1, undefined, undefined]);
    });

    it('finds one that forms later, and recovers when it ends', async () => {
      const [element, state] = await scoped(
        `<p be-scoped="{loop: false}" be-computed="a: loop ? b : 1, b: a + 1" be-observant="a + '/' + b"></p>`,
      );
      for (let turn = 0; turn < 2; turn++) {
        await assign(state, { loop: true });
        expect([takeErrors().length, element.textContent]).to.eql([1, '/']);
        await assign(state, { loop: false });
        expect(element.textContent).to.equal('1/2');
      }
    });
  });
});
