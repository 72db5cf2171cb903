import 'be-kit';
import { attribute, emit, got, notices, observes, probe } from '../bindings/helpers.js';
import { assign, click, expect, mount, settled } from '../support.js';

const options = (more) =>
  `<option ${attribute('be-repeated', { list: 'sizes', transform: { option: '.' }, ...more })}></option>`;

async function choose(select, index) {
  select.selectedIndex = index;
  emit(select, 'input');
  emit(select, 'change');
  await settled();
}

for (const binding of ['be-bound=size', 'be-observant="of size"', observes({ value: 'size' })]) {
  describe(`a select with ${binding}`, () => {
    for (const keyed of [{}, { key: '.' }]) {
      const page = `<select id=s ${binding}>${options(keyed)}</select>${probe('#s')}`;

      it(`takes its value once the option exists, with ${JSON.stringify(keyed)}`, async () => {
        const host = await mount(page, { size: 'm' });
        await assign(host, { sizes: ['s'] });
        for (const sizes of [
          ['s', 'm'],
          ['m', 'l', 's'],
          ['l', 's', 'm'],
        ]) {
          await assign(host, { sizes });
          expect([host.firstChild.value, host.size, got(host)]).to.eql(['m', 'm', 'm']);
        }
      });

      it(`keeps a later choice, with ${JSON.stringify(keyed)}`, async () => {
        const host = await mount(page, { size: 'm', sizes: ['s', 'm'] });
        await choose(host.firstChild, 0);
        await assign(host, { sizes: ['s', 'm', 'l'] });
        expect(host.firstChild.value).to.equal('s');
      });
    }

    it('takes several values as script adds their options', async () => {
      const host = await mount(`<select multiple ${binding}></select>`, { size: [1, 3] });
      host.firstChild.innerHTML = '<optgroup><option>1<option>2<option>3</optgroup>';
      await settled();
      expect([...host.firstChild.selectedOptions].map(({ value }) => value)).to.eql(['1', '3']);
      expect(host.size).to.eql([1, 3]);
    });
  });
}

describe('a select', () => {
  it('gives its first option to a host that has no value', async () => {
    const host = await mount(`<select be-bound=size>${options()}</select>`);
    expect(host.size).to.equal(undefined);
    await assign(host, { sizes: ['s', 'm'] });
    expect(host.size).to.equal('s');
  });

  it('keeps a choice made after an action set its value', async () => {
    const set = notices({ click: { toNearestUpMatch: 'select', prop: 'value', val: 'm' } });
    const host = await mount(`<select>${options()}</select><button ${set}></button>`);
    await click(host.lastChild);
    await assign(host, { sizes: ['s', 'm'] });
    expect(host.firstChild.value).to.equal('m');
    await choose(host.firstChild, 0);
    await assign(host, { sizes: ['s', 'm', 'l'] });
    expect(host.firstChild.value).to.equal('s');
  });
});
