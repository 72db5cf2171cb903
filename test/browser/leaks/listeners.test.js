import 'be-kit';
import { assign, expect, mount, mountShadow, settled } from '../support.js';
import { ALL_SAMPLES, SAMPLES, SOURCES, createState } from './samples.js';

/** Records the listeners that are added from now on and not yet removed. */
function trackListeners() {
  const { prototype } = EventTarget;
  const { addEventListener, removeEventListener } = prototype;
  const targets = new Map();
  const entryOf = (target, type, options) => {
    const key = `${type} ${!!(options?.capture ?? options === true)}`;
    if (!targets.has(target)) targets.set(target, {});
    return (targets.get(target)[key] ??= new Set());
  };
  prototype.addEventListener = function (type, listener, options) {
    entryOf(this, type, options).add(listener);
    addEventListener.call(this, type, listener, options);
  };
  prototype.removeEventListener = function (type, listener, options) {
    entryOf(this, type, options).delete(listener);
    removeEventListener.call(this, type, listener, options);
  };
  return {
    remaining: () =>
      [...targets].flatMap(([target, entries]) =>
        Object.entries(entries).flatMap(([key, listeners]) =>
          [...listeners].map(() => `${key} on ${target}`),
        ),
      ),
    stop: () => Object.assign(prototype, { addEventListener, removeEventListener }),
  };
}

/** What a watcher would change: the prototype, and which own properties are accessors. */
function shapeOf(element) {
  const own = Object.entries(Object.getOwnPropertyDescriptors(element));
  return {
    hasOwnPrototype: Object.getPrototypeOf(element) !== element.constructor.prototype,
    accessors: own.filter(([, { get }]) => get).map(([name]) => name),
  };
}

describe('listeners and watchers return to their start', function () {
  this.timeout(120_000);
  let listeners;
  beforeEach(() => (listeners = trackListeners()));
  afterEach(() => listeners.stop());

  function expectNoTrace(elements) {
    expect(listeners.remaining()).to.eql([]);
    for (const element of elements)
      expect(shapeOf(element), element.localName).to.eql({ hasOwnPrototype: false, accessors: [] });
  }

  for (const [name, markup] of Object.entries(SAMPLES)) {
    it(`when ${name} leaves`, async () => {
      const host = await mount(`${SOURCES}<div>${markup}</div>`, createState());
      expect(listeners.remaining()).not.to.be.empty;
      host.lastChild.remove();
      await settled();
      expectNoTrace([host, ...host.children]);
    });
  }

  it('when a host leaves with its shadow root', async () => {
    const root = await mountShadow(
      `<be-hive></be-hive>${SOURCES}${ALL_SAMPLES}`,
      createState(),
      'closed',
    );
    root.host.remove();
    await settled();
    expectNoTrace([root.host, ...root.querySelectorAll('input')]);
  });

  it('after nested output is created and removed 1,000 times', async () => {
    const content = SAMPLES['be-repeated'] + SAMPLES['be-noticed'];
    const host = await mount(
      `<template be-switched='{if: "open", minMem: true}'>${content}</template>`,
      { ...createState(), open: false },
    );
    const start = { listeners: listeners.remaining(), shape: shapeOf(host) };
    for (let round = 0; round < 1000; round++) {
      await assign(host, { open: true });
      expect(host.querySelectorAll('i')).to.have.length(2);
      await assign(host, { open: false });
    }
    expect({ listeners: listeners.remaining(), shape: shapeOf(host) }).to.eql(start);
  });
});
