import { define } from 'be-kit';
import { assign, click, expect, mount, settled, takeErrors } from '../support.js';

let names = 0;

/** Defines a behavior, and mounts the markup with `be-x` standing for its name. */
function mountWith(definition, html, properties) {
  const name = `be-custom-${++names}`;
  define({ name, ...definition });
  return mount(html.replaceAll('be-x', name), properties);
}

describe('define', () => {
  it('refuses a definition that cannot work', () => {
    for (const name of ['thing', 'be-Thing', 'be-', 'be-hive', 'be-ignore', 'be-cloak', undefined])
      expect(() => define({ name, connect() {} }), name).to.throw(TypeError);
    expect(() => define({ name: 'be-idle' })).to.throw(TypeError);
  });

  it('returns the definition, and keeps the first of a name', async () => {
    const [first, second] = ['first', 'second'].map((text) => ({
      name: 'be-twice',
      connect: ({ element }) => element.append(text),
    }));
    expect(define(first)).to.equal(first);
    define(second);
    expect((await mount('<p be-twice></p>')).textContent).to.equal('first');
  });

  it('compiles each distinct text once', async () => {
    const compiled = [];
    const received = [];
    await mountWith(
      { compile: (value) => compiled.push(value), connect: (_, options) => received.push(options) },
      `<p be-x='{n: 1}'></p><p be-x></p><p data-be-x='{n: 1}'></p>`,
    );
    expect(compiled).to.eql([{ n: 1 }, undefined]);
    expect(received).to.eql([1, 2, 1]);
  });

  it('gives each element its own copy of parsed data', async () => {
    const lengths = [];
    const pair = (value) => `<p be-x='${value}'></p>`.repeat(2);
    await mountWith({ connect: (_, { list }) => lengths.push(list.push(0)) }, pair('{list: []}'));
    await mountWith(
      { connect: (_, options) => lengths.push((options.list ??= []).push(0)) },
      pair(''),
    );
    await mountWith(
      {
        compile: (value) => value,
        connect: (context, value) => context.bind(value, (list) => lengths.push(list.push(0))),
      },
      pair('[]'),
    );
    expect(lengths).to.eql([1, 1, 1, 1, 1, 1]);
  });

  it('passes plain text to a behavior that accepts it', async () => {
    const received = [];
    await mountWith(
      { acceptsText: true, connect: (_, value) => received.push(value) },
      `<p be-x=' Save it '></p><p be-x='[1]'></p>`,
    );
    expect(received).to.eql(['Save it', [1]]);
  });
});

describe('the context of a behavior', () => {
  it('batches changes into one update, in a microtask', async () => {
    const updates = [];
    const connect = (context) => {
      const [width, height] = [context.bind('width'), context.bind({ vft: 'height' })];
      context.onUpdate(() => updates.push([width.value, height.value, height.hasValue]));
    };
    const host = await mountWith({ connect }, '<p be-x></p>', { width: 1 });
    Object.assign(host, { width: 2, height: 3 }).width = 4;
    expect(updates).to.have.length(1);
    await null;
    expect(updates).to.eql([
      [1, undefined, false],
      [4, 3, true],
    ]);
  });

  it('updates outer elements before inner ones', async () => {
    const order = [];
    const connect = (context, binding) =>
      context.bind(binding, () => order.push(context.element.id));
    const host = await mountWith(
      { connect, acceptsText: true },
      '<div id=outer be-x=first><p id=inner be-x=second></p></div>',
    );
    order.length = 0;
    await assign(host, { second: 1, first: 1 });
    expect(order).to.eql(['outer', 'inner']);
  });

  it('gives the host of the moment, and updates on request', async () => {
    const hosts = [];
    const connect = (context) => {
      context.listen(context.element, 'click', () => context.requestUpdate());
      context.onUpdate(() => hosts.push(context.host));
    };
    const first = await mountWith({ connect }, '<p be-x></p>');
    const second = await mount('');
    second.append(first.firstChild);
    await click(second.firstChild);
    expect(hosts).to.have.ordered.members([first, second]);
  });

  it('pauses updates in a hidden branch', async () => {
    const values = [];
    const host = await mountWith(
      { connect: (context) => context.bind('size', (value) => values.push(value)) },
      `<template be-switched='{if: "open"}'><p be-x></p></template>`,
      { open: true, size: 1 },
    );
    await assign(host, { open: false, size: 2 });
    await assign(host, { open: true, size: 3 });
    expect(values).to.eql([1, 3]);
  });

  it('ends all that was set up, even after the element left', async () => {
    const calls = [];
    let setUp;
    const connect = (context) => {
      setUp = () => context.listen(window, 'ping', () => calls.push('ping'));
      setUp();
      context.bind('size', (value) => calls.push(value));
    };
    const host = await mountWith({ connect }, '<p be-x></p>', { size: 1 });
    host.replaceChildren();
    await settled();
    setUp();
    dispatchEvent(new Event('ping'));
    await assign(host, { size: 2 });
    expect(calls).to.eql([1]);
  });

  it('reports what each callback throws, and runs the rest', async () => {
    const thrower = (name) => () => {
      throw new Error(name);
    };
    const connect = (context) => {
      context.bind(1, thrower('bind'));
      context.onUpdate(thrower('update'));
      context.listen(context.element, 'click', thrower('listen'));
      context.onRelease(thrower('release'));
      context.onRelease(() => context.report('last'));
      thrower('connect')();
    };
    const element = (await mountWith({ connect }, '<p be-x></p>')).firstChild;
    await click(element);
    element.removeAttributeNode(element.attributes[0]);
    await settled();
    const causes = takeErrors().map(({ message }) => message.split(' ').at(-1));
    expect(causes).to.eql(['connect', 'bind', 'update', 'listen', 'release', 'last']);
  });
});

it('a definition may have methods of its own, such as start', async () => {
  define({
    name: 'be-starting',
    start(element) {
      element.textContent = 'started';
    },
    connect({ element }) {
      this.start(element);
    },
  });
  const host = await mount('<p be-starting></p>');
  expect(host.textContent).to.equal('started');
});
