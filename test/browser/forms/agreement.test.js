// After any run of steps, what the user sees, what the form submits and what the data holds agree.
import 'be-kit';
import fc from 'fast-check';
import { emit, observes } from '../bindings/helpers.js';
import { expect, mount, settled } from '../support.js';

const VALUES = ['a', 'b', 'c', 'd'];

customElements.define(
  'test-checkbox',
  class extends HTMLElement {
    static formAssociated = true;
    #internals = this.attachInternals();
    #checked = false;
    #value = 'on';
    get checked() {
      return this.#checked;
    }
    set checked(checked) {
      this.#update(checked, this.#value);
    }
    get value() {
      return this.#value;
    }
    set value(value) {
      this.#update(this.#checked, value);
    }
    click() {
      this.#update(!this.#checked, this.#value);
      emit(this, 'testChange');
    }
    formResetCallback() {
      this.#update(false, this.#value);
    }
    #update(checked, value) {
      [this.#checked, this.#value] = [checked, value];
      this.#internals.setFormValue(checked ? value : null);
    }
  },
);

const when = (name, content) => `<template be-switched='{if: "${name}"}'>${content}</template>`;
const otherwise = (content) => `<template be-switched='{else: true}'>${content}</template>`;
const radios = (path) =>
  VALUES.map(
    (value) => `<input type=radio name=mode value=${value} data-path=${path} be-bound=${path}>`,
  ).join('');

function pageOf(key) {
  const rows = (row, transform = '{}') =>
    `<template be-repeated='{list: "order", ${key} transform: ${transform}}'>${row}</template>`;
  const ownValue = observes({ value: '$item' });
  return `<form>
    ${when('p', `<input name=text value=a be-bound>${when('q', '<input type=checkbox name=ok be-bound>')}`)}
    ${when('q', rows('<input type=checkbox name=tags be-bound>', '{input: {value: "."}}'))}
    ${rows(`<test-checkbox name=custom be-bound ${ownValue}></test-checkbox>`)}
    ${rows(`<input type=radio name=size be-bound ${ownValue}>`)}
    ${when('p', radios('first'))}${otherwise(radios('second'))}
    <select name=pick be-bound><option>z</option>${when('q', rows('<option></option>', '{option: "."}'))}</select>
    <select name=many multiple be-bound>${rows('<option></option>', '{option: "."}')}</select>
  </form>`;
}

const value = fc.constantFrom(...VALUES);
const some = fc.shuffledSubarray(VALUES);
const step = fc.oneof(
  { weight: 3, arbitrary: fc.tuple(fc.constantFrom('user', 'script'), fc.nat(30), value) },
  {
    weight: 2,
    arbitrary: fc.tuple(
      fc.constant('data'),
      fc.oneof(
        fc.tuple(fc.constantFrom('text', 'size', 'first', 'second', 'pick'), value),
        fc.tuple(fc.constantFrom('tags', 'custom', 'many'), some),
        fc.tuple(fc.constant('ok'), fc.boolean()),
      ),
    ),
  },
  fc.tuple(fc.constant('reorder'), fc.shuffledSubarray(VALUES, { minLength: 2 })),
  fc.tuple(fc.constant('toggle'), fc.constantFrom('p', 'q')),
  fc.constant(['reset']),
);

const isShown = (element) => !element.closest('[data-switched-off]');
const shownControls = (host) => [...host.querySelectorAll('[be-bound]')].filter(isShown);
const shownOptions = (select) => [...select.options].filter(isShown);
const pathOf = (control) => control.dataset.path ?? control.getAttribute('name');
const isBox = (control) => /checkbox|radio/.test(control.type ?? 'checkbox');

/** Makes an edit, and returns the test that the data must then pass. */
function edit(control, text, byUser) {
  const announce = () => byUser && ['input', 'change'].forEach((type) => emit(control, type));
  if (isBox(control)) {
    const isOn = control.type === 'radio' || !control.checked;
    const own = control.value;
    if (byUser) control.click();
    else control.checked = isOn;
    return (data) =>
      Array.isArray(data)
        ? data.includes(own) === isOn
        : data === (control.type === 'radio' ? own : isOn);
  }
  if (control.type === 'text') {
    // A user's typing goes past any accessor.
    Reflect.set(byUser ? HTMLInputElement.prototype : control, 'value', text, control);
    announce();
    return (data) => data === text;
  }
  const option =
    shownOptions(control).find((one) => one.value === text) ?? shownOptions(control)[0];
  const [own, isOn] = [option.value, !control.multiple || !option.selected];
  Reflect.set(byUser ? HTMLOptionElement.prototype : option, 'selected', isOn, option);
  announce();
  return (data) => [data].flat().includes(own) === isOn;
}

/** Takes a step, and returns the paths that it may change, each with a test of the new value. */
function take(host, [kind, first, second]) {
  if (kind === 'reset') return void host.querySelector('form').reset();
  if (kind === 'reorder') return ((host.order = first), {});
  // An option that hides may take the choice with it.
  if (kind === 'toggle')
    return ((host[first] = !host[first]), first === 'q' && !host.q ? { pick: () => true } : {});
  if (kind === 'data')
    return ((host[first[0]] = first[1]), { [first[0]]: (data) => data === first[1] });
  const controls = shownControls(host);
  const control = controls[first % controls.length];
  return { [pathOf(control)]: edit(control, second, kind === 'user') };
}

function expectAgreement(host) {
  const [seen, held] = [[], []];
  for (const control of shownControls(host)) {
    const data = host[pathOf(control)];
    const parts = control.options ? shownOptions(control) : [control];
    for (const part of parts) {
      const entry = `${control.getAttribute('name')}=${part.value}`;
      if (control.type === 'text' || part.checked || part.selected) seen.push(entry);
      if (control.type === 'text') held.push(`text=${data}`);
      else if (data === true || [data].flat().includes(part.value)) held.push(entry);
    }
  }
  const submitted = [...new FormData(host.querySelector('form'))].map((entry) => entry.join('='));
  expect({ seen, submitted }).to.eql({ seen: held, submitted: held });
}

describe('controls, their form and their data', function () {
  this.timeout(120_000);
  const START = {
    text: 'b',
    ok: true,
    tags: ['a'],
    custom: ['b'],
    size: 'c',
    first: 'a',
    second: 'b',
    pick: 'd',
    many: ['a', 'c'],
  };
  const dataOf = (host) => Object.fromEntries(Object.keys(START).map((path) => [path, host[path]]));

  for (const key of ['', 'key: ".",']) {
    it(`agree after any edits, writes, reorders, toggles and resets, in ${key ? 'keyed' : 'unkeyed'} rows`, () =>
      fc.assert(
        fc.asyncProperty(fc.array(step, { minLength: 4, maxLength: 16 }), async (steps) => {
          const host = await mount(pageOf(key), { ...START, order: VALUES, p: true, q: true });
          try {
            for (const one of steps) {
              const before = dataOf(host);
              const changes = take(host, one);
              await settled();
              expectAgreement(host);
              // Agreeing is not enough: the step's own change must stand, and no other value may move.
              for (const [path, now] of changes ? Object.entries(dataOf(host)) : []) {
                if (changes[path])
                  expect(changes[path](now), `${path} after ${one}`).to.equal(true);
                else expect(now, `${path} after ${one}`).to.eql(before[path]);
              }
            }
          } finally {
            host.remove();
          }
        }),
        { seed: 20261219, numRuns: 60 },
      ));
  }
});
