import { activate, defineScope, effect, enhance, reactive, scopeOf } from 'be-kit';
import { watchGarbage } from '../../support/gc.js';
import { createHost, openPage } from '../registry/helpers.js';
import { assign, expect, mount, settled } from '../support.js';
import { ALL_SAMPLES, SAMPLES, SOURCES, createState } from './samples.js';

const COPIES = 30;

/** Runs `createAndRemove` several times. It passes what should be collected to its argument. */
async function expectCollected(createAndRemove) {
  const garbage = watchGarbage();
  let watched = 0;
  const watch = (objects) => {
    for (const object of objects) {
      garbage.add(object);
      watched++;
    }
  };
  for (let copy = 0; copy < COPIES; copy++) {
    await createAndRemove(watch);
    await settled();
  }
  expect(watched).to.be.at.least(COPIES);
  // Firefox and WebKit keep up to a few copies, however many there are. A leak would keep them all.
  const allowed = globalThis.testRun.engine === 'chromium' ? 0 : watched / 3;
  expect(await garbage.countSurvivors(allowed)).to.be.at.most(allowed);
}

describe('garbage collection takes', function () {
  this.timeout(120_000);

  for (const [name, markup] of Object.entries(SAMPLES)) {
    it(`removed elements with ${name}, while their host and sources live`, async () => {
      const host = await mount(SOURCES, createState());
      await expectCollected(async (watch) => {
        host.insertAdjacentHTML('beforeend', `<div>${markup}</div>`);
        await settled();
        watch(host.lastChild.querySelectorAll('*'));
        host.count++;
        host.lastChild.remove();
      });
    });
  }

  it('removed rows and their items', async () => {
    const host = await mount(
      `${SOURCES}<div be-repeated='{list: "rows", key: "."}'>${ALL_SAMPLES}</div>`,
      createState(),
    );
    await expectCollected(async (watch) => {
      await assign(host, { rows: [{}, {}] });
      watch([...host.rows, ...host.querySelectorAll('div')]);
      host.rows = [];
    });
  });

  it('a removed scope with its effects, while the data that they read lives', async () => {
    const store = reactive({ count: 0 });
    const host = await mount('');
    let runs = 0;
    let watchEffect;
    const follow = () => {
      const run = () => (runs += 1 + 0 * store.count);
      watchEffect([run]);
      effect(run);
    };
    defineScope('collected', () => (follow(), { store, items: [{}], init: follow }));
    await expectCollected(async (watch) => {
      watchEffect = watch;
      host.innerHTML = `<div be-scoped=collected be-computed="twice: store.count * 2">
        <p be-repeated="t of items" be-observant="twice + store.count"></p></div>`;
      await settled();
      const state = scopeOf(host.firstChild);
      watch([host.firstChild, state, state.items[0]]);
      host.replaceChildren();
    });
    await assign(store, { count: 1 });
    expect(runs).to.equal(2 * COPIES);
  });

  it('a removed element whose state is shared', async () => {
    const store = { kept: 0 };
    defineScope('outliving', () => store);
    const markup = `<p be-scoped=outliving be-computed="twice: kept * 2" be-persistent=kept be-observant=twice></p>`;
    const host = await mount(markup);
    await expectCollected(async (watch) => {
      host.insertAdjacentHTML('beforeend', markup);
      await settled();
      watch([host.firstChild]);
      host.firstChild.remove();
    });
  });

  it('removed branches', async () => {
    const host = await mount(
      `${SOURCES}<template be-switched='{if: "open", minMem: true}'><div>${ALL_SAMPLES}</div></template>`,
      createState(),
    );
    await expectCollected(async (watch) => {
      await assign(host, { open: true });
      watch(host.querySelectorAll('div'));
      host.open = false;
    });
  });

  it('elements removed from a hidden branch with an update waiting', async () => {
    const host = await mount(
      `${SOURCES}<template be-switched='{if: "open"}'><div></div></template>`,
      { ...createState(), open: true },
    );
    await assign(host, { open: false });
    await expectCollected(async (watch) => {
      host.lastChild.innerHTML = ALL_SAMPLES;
      await settled();
      watch(host.lastChild.children);
      host.lastChild.replaceChildren();
    });
  });

  it('elements given to enhance', async () => {
    const host = await mount('', createState());
    await expectCollected(async (watch) => {
      enhance(host.appendChild(document.createElement('p')), 'be-observant', 'of count');
      await settled();
      watch(host.children);
      host.replaceChildren();
    });
  });

  for (const [name, markup] of Object.entries({
    'was hidden': `<never-defined></never-defined>`,
    'was given a property': `<never-defined be-observant='{count: "count"}'></never-defined>`,
    'was given a value': `<never-defined be-observant='{value: "count"}'></never-defined>`,
    'was searched for': `<never-defined name=note></never-defined><p be-observant='of @note'></p>`,
  })) {
    it(`an element whose tag is never defined, which ${name}`, async () => {
      // A new frame, since whether Firefox frees it can depend on what has used the registry.
      const page = await openPage(
        `<div data-is-hostish><template be-switched='{if: "open", minMem: true}'>${markup}</template></div>`,
      );
      const host = Object.assign(page.document.querySelector('div'), createState());
      const deactivate = activate(page.document);
      await expectCollected(async (watch) => {
        await assign(host, { open: true });
        watch([host.querySelector('never-defined')]);
        host.open = false;
      });
      deactivate();
    });
  }

  it('the weak references to such elements', async () => {
    const host = await mount('', createState());
    const { WeakRef } = globalThis;
    await expectCollected(async (watch) => {
      globalThis.WeakRef = function (target) {
        const reference = new WeakRef(target);
        watch([reference]);
        return reference;
      };
      try {
        host.innerHTML = `<never-defined be-observant='{count: "count"}'></never-defined>`;
        await settled();
      } finally {
        globalThis.WeakRef = WeakRef;
      }
      host.replaceChildren();
    });
  });

  for (const [name, makeActive] of Object.entries({
    'a hive': (root) => root.append(document.createElement('be-hive')),
    activate,
    // Last, since it stays on.
    'auto-shadow.js': () => import('be-kit/auto-shadow.js'),
  })) {
    it(`hosts and shadow roots that were active through ${name}`, async () => {
      const parent = await mount('');
      await expectCollected(async (watch) => {
        const { host, root } = createHost(SOURCES + ALL_SAMPLES, createState());
        await makeActive(root);
        parent.append(host);
        await settled();
        expect(root.querySelectorAll('mark').length).to.equal(6);
        watch([host, root, host.team]);
        host.remove();
      });
    });
  }
});
