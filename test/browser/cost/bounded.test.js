import { define } from 'be-kit';
import { change, scoped, withState } from '../state/helpers.js';
import { assign, expect, mount, takeErrors, texts } from '../support.js';

const codes = () => [...new Set(takeErrors().map(({ code }) => code))];

it('compiled attributes are forgotten once there are thousands', async () => {
  const compiled = [];
  define({ name: 'be-compiled', compile: (value) => compiled.push(value), connect() {} });
  const elements = (...numbers) => numbers.map((n) => `<p be-compiled=${n}></p>`).join('');
  await mount(elements(0, 0, ...Array.from({ length: 2000 }, (_, index) => index + 1), 0));
  expect(compiled.filter((value) => value === 0)).to.have.length(2);
});

for (const binding of [
  'class.on: project',
  'class: {on: project}',
  'hidden: project',
  'open: project',
  'attr.disabled: project',
  "{on: {vft: 'project', as: 'class'}}",
]) {
  it(`${binding} does not read what is inside the object`, async () => {
    let reads = 0;
    const item = {
      n: 0,
      get title() {
        return ++reads;
      },
    };
    const [box, state] = await withState(
      { project: { items: [item] } },
      `<details be-observant="${binding}"></details>`,
    );
    const isOn = () => box.firstChild.matches('.on, [hidden], [disabled], [open]');
    await change(() => state.project.items[0].n++);
    expect([isOn(), reads]).to.eql([true, 0]);
    await assign(state, { project: null });
    expect(isOn()).to.equal(false);
  });
}

it('a list or an object of classes is still followed inside', async () => {
  const [box, state] = await scoped(
    `<p be-scoped="{all: ['a', {b: false}]}" be-observant="class: all"></p>`,
  );
  await change(() => (state.all[1].b = true));
  await change(() => state.all.push('c'));
  expect(box.className).to.equal('a b c');
});

describe('chained computed names', () => {
  const chain = (length) => Array.from({ length }, (_, index) => `c${index + 1}: c${index} + 1`);
  const show = (names) =>
    scoped(`<p be-scoped="{c0: 0}" be-computed="${names}" be-observant="c${names.length}"></p>`);

  for (const [order, arrange] of Object.entries({
    first: (all) => all,
    last: (all) => all.reverse(),
  })) {
    for (const length of [300, 700, 5000]) {
      it(`give their value or a limit, for ${length} with the input ${order}`, async () => {
        const [box, state] = await show(arrange(chain(length)));
        for (const c0 of [0, 1]) {
          await assign(state, { c0 });
          const isRight = box.textContent === String(length + c0);
          const found = codes();
          if (c0 === 0 || found.length)
            expect(found).to.eql(isRight ? found.filter((code) => code === 'limit') : ['limit']);
          if (length === 300) expect([isRight, found]).to.eql([true, []]);
        }
      });
    }
  }
});

for (const binding of [
  `a${'.a'.repeat(5000)}`,
  `{title: {vft: 'a${'.a'.repeat(5000)}'}}`,
  `of a${':a'.repeat(5000)}`,
]) {
  it(`a path of thousands of steps is a limit, as in ${binding.slice(0, 20)}`, async () => {
    await mount(`<p be-observant="${binding}"></p>`, { a: {} });
    expect(codes()).to.eql(['limit']);
  });
}

it("half an emoji in a branch's top-level text hides and shows", async () => {
  const host = await mount('<p><template be-switched=on>50% \ud83d <b>😀</b></template></p>', {
    on: true,
  });
  await assign(host, { on: false });
  expect(host.firstChild.innerText).to.equal('');
  await assign(host, { on: true });
  expect(texts(host, 'p')).to.eql(['50% \ud83d 😀']);
});
