// Drives one contender through the operations, and checks its table against a model after each.
import { drainMicrotasks, time, verify } from '../lib/timing.js';

const WORDS = [
  'amber',
  'brisk',
  'copper',
  'distant',
  'early',
  'folded',
  'gentle',
  'hollow',
  'ivory',
  'jagged',
  'keen',
];
const ROUND = 'create replace update select swap remove append clear createMany'.split(' ');
let nextId = 1;

function makeItems(count) {
  return Array.from({ length: count }, () => {
    const id = nextId++;
    return { id, label: [id % 11, id % 7, id % 5].map((index) => WORDS[index]).join(' ') };
  });
}

/** `app` has `replace(items)`, `append(items)`, `updateEvery(step)`, `swap(a, b)` and `clear()`. */
export function offer(app) {
  let model = [];
  let selectedId;
  const rows = () => document.querySelectorAll('tbody > tr');
  const copies = (items) => items.map((item) => ({ ...item }));

  // Each step updates the model, and returns the part to be timed.
  const replace = (count) => {
    const items = copies((model = makeItems(count)));
    return () => app.replace(items);
  };
  const steps = {
    create: () => replace(1000),
    replace: () => replace(1000),
    update() {
      for (let index = 0; index < model.length; index += 10) model[index].label += ' !!!';
      return () => app.updateEvery(10);
    },
    select() {
      const link = rows()[4].querySelector('.label');
      selectedId = model[4].id;
      return () => link.click();
    },
    swap() {
      [model[1], model[998]] = [model[998], model[1]];
      return () => app.swap(1, 998);
    },
    remove() {
      const link = rows()[4].querySelector('.remove');
      model.splice(4, 1);
      return () => link.click();
    },
    append() {
      const items = makeItems(1000);
      const given = copies(items);
      model = model.concat(items);
      return () => app.append(given);
    },
    clear() {
      model = [];
      return () => app.clear();
    },
    createMany: () => replace(10_000),
    createHuge: () => replace(100_000),
  };

  function check() {
    const shown = rows();
    verify(shown.length === model.length, `${shown.length} rows instead of ${model.length}`);
    model.forEach(({ id, label }, index) => {
      const row = shown[index];
      const isRight = row.textContent.replace(/\s/g, '') === `${id}${label}`.replace(/\s/g, '');
      verify(
        isRight && row.classList.contains('danger') === (id === selectedId),
        `row ${index} is wrong`,
      );
    });
  }

  async function perform(name) {
    steps[name]()();
    await drainMicrotasks();
  }

  async function measure(name, options) {
    const times = await time(steps[name](), options);
    check();
    return times;
  }

  globalThis.bench = {
    perform,
    /** Each operation once, in an order that gives all but the creations a table of 1,000 rows. */
    async round() {
      const times = {};
      globalThis.gc();
      for (const name of ROUND) {
        if (name === 'append' || name === 'clear') await perform('create');
        times[name] = await measure(name, { collects: false });
      }
      await perform('clear');
      return times;
    },
    async timeCreation(name) {
      const { script } = await measure(name, { layout: false });
      await perform('clear');
      return script;
    },
    /** Keeps only what the contender holds, for a reading of the heap. */
    forgetModel() {
      model = [];
    },
  };
}
