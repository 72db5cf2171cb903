import 'be-kit';
import { LitElement, html } from 'lit';
import { assign, click, expect, mount, settled, type, uniqueTag } from '../support.js';
import {
  attribute,
  defineElement,
  expectErrors,
  got,
  nextTask,
  notices,
  observes,
  probe,
  recorder,
} from './helpers.js';

/** Each makes a class that has the property, with a default. */
const kinds = {
  'an element with accessors': (name, initial) => recorder(name, initial),
  'an element whose constructor assigns': (name, initial) =>
    class extends recorder(name) {
      constructor() {
        super();
        this[name] = initial;
      }
    },
  'an element that assigns its default, and then takes over what it finds': (name, initial) =>
    class extends recorder(name) {
      constructor() {
        super();
        this[name] = initial;
      }
      connectedCallback() {
        if (!Object.hasOwn(this, name)) return;
        const found = this[name];
        delete this[name];
        this[name] = found;
      }
    },
  'an element with a field': (name, initial) =>
    class extends HTMLElement {
      [name] = initial;
    },
  'a Lit element': (name, initial) =>
    class extends LitElement {
      static properties = { [name]: {} };
      constructor() {
        super();
        this[name] = initial;
      }
      render() {
        return html`<i>${this[name]}</i><slot></slot>`;
      }
    },
};

async function expectReceived(element, name, value) {
  await nextTask();
  expect(element[name]).to.equal(value);
  if (element.received) expect(element.received.at(-1)).to.equal(value);
  if (element.shadowRoot) expect(element.shadowRoot.textContent).to.equal(String(value));
}

for (const [kind, makeClass] of Object.entries(kinds)) {
  for (const isLate of [false, true]) {
    describe(`${kind}, defined ${isLate ? 'late' : 'first'}`, () => {
      /** Mounts the markup for a new tag. `meanwhile` runs just before a late definition. */
      async function setUp(markup, [name, initial], properties, meanwhile) {
        const tag = uniqueTag();
        const define = () => customElements.define(tag, makeClass(name, initial));
        if (!isLate) define();
        const host = await mount(markup.replaceAll('x-x', tag), properties);
        const element = host.querySelector(tag);
        const pending = meanwhile?.(host, element);
        if (pending instanceof Promise) await pending;
        if (isLate) define();
        await nextTask();
        return [host, element];
      }

      it('is a source', async () => {
        const [host, element] = await setUp(`<x-x id=s></x-x>${probe('#s')}`, ['value', 'a']);
        expect(got(host)).to.equal('a');
        await assign(element, { value: 'b' });
        expect(got(host)).to.equal('b');
        await expectReceived(element, 'value', 'b');
      });

      it('is a target', async () => {
        const markup = `<x-x ${observes({ level: 'n' })}></x-x>`;
        const [host, element] = await setUp(markup, ['level', 0], { n: 1 }, (page) =>
          assign(page, { n: 2 }),
        );
        await expectReceived(element, 'level', 2);
        await assign(host, { n: 3 });
        await expectReceived(element, 'level', 3);
      });

      for (const n of [2, 0]) {
        it(`gets ${n} when it is assigned in the task that defines it`, async () => {
          const markup = `<x-x ${observes({ level: 'n' })}></x-x>`;
          const [, element] = await setUp(markup, ['level', 0], { n: 1 }, (page) => (page.n = n));
          await nextTask();
          expect(element.level).to.equal(n);
        });
      }

      it('is a host', async () => {
        const add = notices({ click: { prop: 'count', plusEq: true, val: 1 } });
        const markup = `<x-x>${probe('count')}<button ${add}></button></x-x>`.replace(
          '<x-x',
          '<x-x data-is-hostish',
        );
        const [host, element] = await setUp(markup, ['count', 0], {}, (_, early) =>
          assign(early, { count: 5 }),
        );
        await click(host.querySelector('button'));
        expect(got(host)).to.equal(6);
        await expectReceived(element, 'count', 6);
      });

      it('gives its default to an empty be-bound field', async () => {
        const markup = '<x-x data-is-hostish><input name=query be-bound></x-x>';
        const [, element] = await setUp(markup, ['query', 'start']);
        expect(element.firstChild.value).to.equal('start');
        await type(element.firstChild, 'typed');
        await expectReceived(element, 'query', 'typed');
      });

      it('is a be-bound control whose default never reaches the host', async () => {
        const markup = `<x-x be-bound=level></x-x>`;
        const seen = [];
        const [host, element] = await setUp(markup, ['value', 0], { level: 5 }, (page) => {
          Object.defineProperty(page, 'level', {
            get: () => 5,
            set(value) {
              seen.push(value);
            },
          });
        });
        await expectReceived(element, 'value', 5);
        expect([host.level, seen]).to.eql([5, []]);
        await assign(element, { value: 6 });
        expect(seen).to.eql([6]);
      });

      it('sets off an onSet action', async () => {
        const markup = `<x-x ${notices({ 'data:onSet': { prop: 'copy' } })}></x-x>`;
        const [host, element] = await setUp(markup, ['data', undefined], { copy: 'kept' });
        expect(host.copy).to.equal('kept');
        await assign(element, { data: 'new' });
        expect(host.copy).to.equal('new');
      });

      it('is a member of a select-all', async () => {
        const markup = '<input type=checkbox be-consensual><x-x be-consensual-member></x-x>';
        const [host, element] = await setUp(markup, ['checked', true]);
        expect(host.firstChild.checked).to.equal(true);
        await click(host.firstChild);
        await expectReceived(element, 'checked', false);
      });

      it('is a master that leaves mixed members as they are', async () => {
        const markup = `<x-x ${attribute('be-consensual', { elementSelector: 'input' })}></x-x>
          <input type=checkbox checked><input type=checkbox>`;
        const [host, element] = await setUp(markup, ['checked', false]);
        const states = () => [...host.querySelectorAll('input')].map((box) => box.checked);
        expect([element.indeterminate, states()]).to.eql([true, [true, false]]);
        await assign(element, { checked: true });
        expect(states()).to.eql([true, true]);
      });
    });
  }
}

describe('a late definition', () => {
  const readingAttribute = (parse) =>
    class extends recorder('maxLevel') {
      static observedAttributes = ['max-level'];
      attributeChangedCallback(name, old, text) {
        this.maxLevel = parse(text);
      }
    };

  for (const [text, parse, n] of [
    ['old', String, 'new'],
    ['1.0', Number, 2],
    ['', (text) => text !== null, false],
    ['[1, 2]', JSON.parse, [3]],
  ]) {
    it(`prefers the bound value to the attribute "${text}"`, async () => {
      const tag = uniqueTag();
      const start = `<${tag} max-level="${text}"`;
      const host = await mount(
        `${start} ${observes({ maxLevel: 'n' })}></${tag}>${start} id=s></${tag}>${probe('#s.maxLevel')}`,
        { n },
      );
      customElements.define(tag, readingAttribute(parse));
      await nextTask();
      expect(host.firstChild.received.at(-1)).to.equal(n);
      expect(got(host), 'with nothing bound').to.eql(parse(text));
    });
  }

  it('prefers what a script assigns right after it to both', async () => {
    const tag = uniqueTag();
    const host = await mount(`<${tag} max-level=1 ${observes({ maxLevel: 2 })}></${tag}>`);
    customElements.define(tag, readingAttribute(Number));
    host.firstChild.maxLevel = 3;
    await nextTask();
    expect(host.firstChild.received.at(-1)).to.equal(3);
  });

  it('reaches the other elements when one setter throws', async () => {
    const tag = uniqueTag();
    const target = (level) => `<${tag} ${observes({ level })}></${tag}>`;
    const host = await mount(target(-1) + target(2));
    customElements.define(
      tag,
      class extends HTMLElement {
        set level(value) {
          this.title = 'x'.repeat(value);
        }
      },
    );
    await settled();
    expectErrors('exception');
    expect(host.lastChild.title).to.equal('xx');
  });

  it('reaches the setter when the latest value is undefined', async () => {
    const tag = uniqueTag();
    const host = await mount(`<${tag} ${observes({ level: 'n' })}></${tag}>`, { n: 1 });
    await assign(host, { n: undefined });
    customElements.define(tag, recorder('level'));
    await settled();
    await assign(host, { n: 2 });
    expect(host.firstChild.received).to.eql([undefined, 2]);
  });
});

describe('a bound component whose bounds are new objects at each reading', () => {
  it('is given its value once', async () => {
    let writes = 0;
    const tag = defineElement(
      class extends HTMLElement {
        #value;
        get min() {
          return new Date(0);
        }
        get value() {
          return this.#value;
        }
        set value(value) {
          this.#value = value;
          if (++writes < 500)
            this.updateComplete = Promise.resolve().then(() => this.setAttribute('shown', writes));
        }
      },
    );
    const day = new Date(2027, 0, 10);
    const host = await mount(`<${tag} be-bound=day></${tag}>`, { day });
    await nextTask();
    expect([host.firstChild.value, writes]).to.eql([day, 1]);
  });
});

describe('a source with `on` whose class is defined after the page has loaded', () => {
  for (const [skipInit, expected] of [
    [false, 'first'],
    [true, undefined],
  ])
    it(`gives ${expected} at the definition if skipInit is ${skipInit}`, async () => {
      const tag = uniqueTag();
      const source = { observe: tag, on: 'value-changed', vft: 'value', skipInit };
      const host = await mount(`<${tag}></${tag}>${probe(source)}`);
      customElements.define(tag, recorder('value', 'first'));
      await nextTask();
      await settled();
      expect(got(host)).to.equal(expected);
    });
});
