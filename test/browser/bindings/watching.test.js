import 'be-kit';
import { refresh } from 'be-kit/core.js';
import { assign, attach, expect, mount, settled } from '../support.js';
import { allGot, defineElement, expectErrors, got, observes, probe, recorder } from './helpers.js';

async function mountIn(elementClass, html) {
  const host = document.createElement(defineElement(elementClass));
  host.innerHTML = html;
  attach(host);
  await settled();
  return host;
}

describe('watching a property', () => {
  it("runs the class's own setter once for each assignment", async () => {
    const host = await mountIn(recorder('count', 0), probe('count') + probe('count'));
    await assign(host, { count: 1 });
    expect([host.received, allGot(host)]).to.eql([[1], [1, 1]]);
  });

  it('gives what the getter makes of the value', async () => {
    class Clamped extends HTMLElement {
      #level = 0;
      get level() {
        return this.#level;
      }
      set level(value) {
        this.#level = Math.min(value, 10);
      }
    }
    const host = await mountIn(Clamped, probe('level'));
    await assign(host, { level: 99 });
    expect(got(host)).to.equal(10);
  });

  it('leaves no trace of itself on release', async () => {
    class Host extends recorder('accessor', 0) {
      field = 1;
    }
    const host = await mountIn(Host, ['accessor', 'field', 'unset', 'later'].map(probe).join(''));
    await assign(host, { accessor: 2, field: 3, later: 4 });
    expect(allGot(host)).to.eql([2, 3, undefined, 4]);
    host.replaceChildren();
    await settled();
    const plain = (value) => ({ value, writable: true, enumerable: true, configurable: true });
    expect(Object.getOwnPropertyDescriptors(host)).to.eql({
      received: plain([2]),
      field: plain(3),
      later: plain(4),
    });
    expect(Object.getPrototypeOf(host)).to.equal(Host.prototype);
    expect('unset' in host).to.equal(false);
  });

  it('keeps watching for the others when one binding leaves', async () => {
    const host = await mount(probe('a') + probe('a') + probe('b'));
    host.firstChild.remove();
    host.lastChild.remove();
    await settled();
    await assign(host, { a: 1 });
    expect(allGot(host)).to.eql([1]);
  });

  it('adds one prototype however many unset properties it watches', async () => {
    const host = await mount(['a', 'b', 'c'].map(probe).join(''));
    expect(Object.getPrototypeOf(Object.getPrototypeOf(host))).to.equal(HTMLDivElement.prototype);
  });

  it('counts the same object as a change, and a change inside it as none', async () => {
    const user = { name: 'a' };
    const tag = defineElement(recorder('user'));
    const html = `${probe('user.name')}<${tag} ${observes({ user: 'user' })}></${tag}>`;
    const host = await mount(html, { user });
    await assign(user, { name: 'b' });
    expect(got(host)).to.equal('a');
    await assign(host, { user });
    expect([got(host), host.lastChild.received]).to.eql(['b', [user, user]]);
    user.name = 'c';
    refresh(host);
    await settled();
    expect(got(host)).to.equal('c');
  });

  it('reads frozen data and a frozen source', async () => {
    const user = Object.freeze({ name: 'a' });
    window.frozenStore = Object.freeze(Object.assign(new EventTarget(), { n: 1 }));
    const html = probe('user.name') + probe({ owo: 'frozenStore', vft: 'n' });
    expect(allGot(await mount(html, { user }))).to.eql(['a', 1]);
    delete window.frozenStore;
  });

  it('reports a getter that throws, and recovers with it', async () => {
    class Host extends HTMLElement {
      other = 1;
      #state;
      get state() {
        return this.#state ?? JSON.parse('not ready');
      }
      set state(value) {
        this.#state = value;
      }
    }
    const host = await mountIn(Host, `<b ${observes({ title: 'state', lang: 'other' })}></b>`);
    expect(expectErrors('exception')[0].message).to.include('SyntaxError');
    expect(host.firstChild.lang).to.equal('1');
    await assign(host, { state: 'ready' });
    expect(host.firstChild.title).to.equal('ready');
  });

  it('ends a cycle with an error', async () => {
    await mount(`<b ${observes({ tabIndex: { os: true, vft: 'tabIndex', translate: 1 } })}></b>`);
    expectErrors('limit');
  });
});
