// FUZZ_SECONDS=60 runs it for that long, with a new seed.
import { scopeOf } from 'be-kit';
import fc from 'fast-check';
import { Idiomorph } from 'idiomorph';
import { scoped } from '../state/helpers.js';
import { expect, settled, takeErrors } from '../support.js';

const { fuzzSeconds = 0 } = testRun;

const START = {
  title: 'sent',
  count: 1,
  size: 'm',
  mode: 'a',
  tags: ['x'],
  later: '',
  isOpen: false,
  note: '',
  memo: '',
  at: 0,
  users: [{ nick: 'ann' }, { nick: '' }],
  sizes: ['s', 'm'],
  hidesDone: false,
  todos: [1, 2, 3].map((id) => ({ id, text: `todo ${id}`, done: id === 2 })),
};

/** `data-path` tells the test, and not the library, which data a field stands for. */
const field = (path, more = '', options = '') =>
  `<input data-path="${path}" be-bound="${path}${options}" ${more}>`;
const PARTS = [
  field('title', 'value=sent') +
    field('count', 'type=number') +
    '<b be-observant="title + count"></b>',
  '<select data-path=size be-bound=size><option be-repeated="s of sizes" be-observant=s></select>',
  ['a', 'b'].map((value) => field('mode', `type=radio name=mode value=${value}`)).join(''),
  ['x', 'y'].map((value) => field('tags', `type=checkbox value=${value}`)).join(''),
  `${field('isOpen', 'type=checkbox')}<p be-switched=isOpen hidden>${field('note')}</p><i be-switched=else>closed</i>`,
  `<template be-switched="mode == 'b'">${field('memo')}</template>${field('users[at].nick')}`,
  field('later', '', ', debounce: 60000') + field('hidesDone', 'type=checkbox'),
  `<template be-repeated="t of todos.filter(t => !hidesDone || !t.done), key: t.id"><p be-observant="class.done: t.done">${field('t.done', 'type=checkbox') + field('t.text')}</p></template>`,
];
const page = (data) =>
  `<form be-scoped='${JSON.stringify(data)}'>${PARTS.map((html, at) => `<div class=part${at}>${html}</div>`).join('')}</form>`;

/** Each runs twice: on the scope's state, and on the plain data that says what is expected. */
const ASSIGNMENTS = [
  (s, n) => (s.title = n % 2 ? 'sent' : `set ${n}`),
  (s, n) => (s.count = n || null),
  (s, n) => (s.size = 'sml'[n % 3]),
  (s, n) => (s.sizes = [...'lms'].slice(n % 3)),
  (s, n) => (s.mode = 'abc'[n % 3]),
  (s, n) => (s.tags = [...'xy'].slice(n % 3)),
  (s) => (s.isOpen = !s.isOpen),
  (s) => (s.note = s.memo = s.later = ''),
  (s) => (s.at = 1 - s.at),
  (s) => (s.hidesDone = !s.hidesDone),
  (s) => s.todos.reverse(),
  (s, n) => s.todos.splice(n % 3, 1),
  (s) => s.todos.forEach((todo) => (todo.done = false)),
  (s) =>
    s.todos.unshift({ id: Math.max(3, ...s.todos.map(({ id }) => id)) + 1, text: '', done: false }),
];

function slotIn(data, control) {
  const [first, key] = control.dataset.path.split('.');
  if (first === 'users[at]') return [data.users[data.at], key];
  if (first !== 't') return [data, first];
  const row = [...control.closest('div').querySelectorAll('p')].indexOf(control.parentNode);
  return [data.todos.filter(({ done }) => !data.hidesDone || !done)[row], key];
}

/** Edits as a browser does, past the accessors that tell the library of a script's assignment. */
function edit(control, data, n) {
  const [holder, key] = slotIn(data, control);
  const { type, value, checked, options } = control;
  if (/radio|checkbox/.test(type)) {
    const others = () => holder[key].filter((tag) => tag !== value);
    if (type === 'radio') holder[key] = value;
    else holder[key] = key === 'tags' ? [...others(), ...(checked ? [] : [value])] : !checked;
    return control.click();
  }
  const entry = options ? options[n % options.length].value : type === 'number' ? n : `typed ${n}`;
  holder[key] = entry;
  Reflect.set(control.constructor.prototype, 'value', String(entry), control);
  for (const type of ['input', 'focusout'])
    control.dispatchEvent(new Event(type, { bubbles: true }));
}

/** Each gets the run, and two small numbers. */
const STEPS = {
  async edit({ form, data }, which, n) {
    await settled();
    const controls = [...form.querySelectorAll('[data-path]')].filter((one) =>
      one.checkVisibility(),
    );
    if (controls.length) edit(controls[which % controls.length], data, n);
  },
  assign({ state, data }, which, n) {
    for (const target of [state, data]) ASSIGNMENTS[which % ASSIGNMENTS.length](target, n);
  },
  move: ({ form }, which) => form.prepend(form.children[which % form.children.length] ?? ''),
  remove({ form, removed }, which) {
    const part = form.children[which % form.children.length];
    if (part) removed.push(form.removeChild(part));
  },
  return: ({ form, removed }) => form.append(...removed.splice(0)),
  morph({ form, removed }) {
    removed.length = 0;
    Idiomorph.morph(form, page(START));
  },
  async snapshot(run, which) {
    await settled();
    const { innerHTML } = run.form;
    run.snapshot =
      which % 2
        ? run.form.cloneNode(true)
        : Object.assign(document.createElement('form'), { innerHTML });
  },
  restore({ form, removed, snapshot }) {
    if (!snapshot) return;
    removed.length = 0;
    form.replaceChildren(...snapshot.cloneNode(true).childNodes);
  },
  settle: () => settled(),
};
const STEP_NAMES = [...Object.keys(STEPS), 'edit', 'edit', 'assign', 'assign'];

/** What can be seen of a part of the page, and what it would submit. */
function picture(node) {
  if (node.nodeType === Node.TEXT_NODE) return node.data.trim();
  if (node.nodeType !== Node.ELEMENT_NODE) return '';
  if (node.localName !== 'option' && !node.checkVisibility()) return '';
  const { localName, className, value, checked, disabled, name, childNodes } = node;
  return `<${[localName, className, value, checked, disabled, name]}>${[...childNodes].map(picture).join('')}</>`;
}

it('after random edits, moves, morphs and snapshots, the data has each edit and the page shows the data', async function () {
  this.timeout(120_000 + fuzzSeconds * 1000);
  const step = fc.tuple(fc.constantFrom(...STEP_NAMES), fc.nat(40), fc.nat(5));
  const batches = fc.array(fc.array(step, { minLength: 1, maxLength: 4 }), {
    minLength: 1,
    maxLength: 6,
    size: 'max',
  });
  const pictures = new Set();
  const property = fc.asyncProperty(batches, async (all) => {
    const [form, state] = await scoped(page(START));
    const run = { form, state, data: structuredClone(START), removed: [] };
    try {
      for (const batch of all) {
        for (const [name, which, n] of batch) {
          const waiting = STEPS[name](run, which, n);
          if (waiting instanceof Promise) await waiting;
        }
        await settled();
        expect(JSON.stringify(scopeOf(form))).to.equal(JSON.stringify(run.data));
        const [fresh] = await scoped(page(run.data));
        const expected = [...form.children].map(({ className }) =>
          picture(fresh.querySelector(`.${className}`)),
        );
        fresh.parentNode.remove();
        expect([...form.children].map(picture).join('\n')).to.equal(expected.join('\n'));
        pictures.add(picture(form));
      }
    } finally {
      form.parentNode.remove();
    }
    expect(takeErrors()).to.eql([]);
  });
  const limit = fuzzSeconds
    ? { numRuns: Infinity, interruptAfterTimeLimit: fuzzSeconds * 1000 }
    : { seed: 2027, numRuns: 300 };
  const details = await fc.check(property, limit);
  if (details.errorInstance)
    throw new Error(`${JSON.stringify(details.counterexample)}: ${details.errorInstance.message}`);
  if (fuzzSeconds) console.log(`${details.numRuns} pages, seed ${details.seed}`);
  expect(pictures.size).to.be.above(300);
});
