import 'be-kit';
import { sendKeys } from '@web/test-runner-commands';
import { emit, notices, observes } from '../bindings/helpers.js';
import { assign, expect, mount, settled, type } from '../support.js';

const roundTrips = {
  'be-bound': 'be-bound=x',
  'be-observant and be-noticed': `${observes({ value: 'x' })} ${notices({ input: { prop: 'x' } })}`,
};

for (const [name, binding] of Object.entries(roundTrips)) {
  describe(`input that goes to the host and back through ${name}`, () => {
    for (const tag of ['input', 'textarea']) {
      it(`keeps the caret in the middle of a ${tag}`, async () => {
        const host = await mount(`<${tag} ${binding}></${tag}>`, { x: 'ad' });
        host.firstChild.focus();
        host.firstChild.setSelectionRange(1, 1);
        await sendKeys({ type: 'bc' });
        expect([host.x, host.firstChild.selectionStart]).to.eql(['abcd', 3]);
      });
    }

    for (const keys of ['1.05', '-0.5', '1e2']) {
      it(`lets ${keys} be typed in a number field`, async () => {
        const host = await mount(`<input type=number step=any ${binding}>`, { x: null });
        host.firstChild.focus();
        await sendKeys({ type: keys });
        expect([host.firstChild.value, host.x]).to.eql([keys, Number(keys)]);
      });
    }

    it('holds a write until a composition ends', async () => {
      const host = await mount(`<input ${binding}>`, { x: '' });
      emit(host.firstChild, 'compositionstart');
      await type(host.firstChild, 'か');
      await assign(host, { x: 'other' });
      expect(host.firstChild.value).to.equal('か');
      emit(host.firstChild, 'compositionend');
      await settled();
      expect([host.firstChild.value, host.x]).to.eql(['other', 'other']);
    });

    it('drops a held write that more typing has overtaken', async () => {
      const host = await mount(`<input ${binding}>`, { x: '' });
      emit(host.firstChild, 'compositionstart');
      await assign(host, { x: 'other' });
      await type(host.firstChild, 'かな');
      emit(host.firstChild, 'compositionend');
      await settled();
      expect([host.firstChild.value, host.x]).to.eql(['かな', 'かな']);
    });
  });
}

describe('typing', () => {
  it('survives a number that comes back as NaN', async () => {
    const send = notices({ input: { prop: 'x', vft: 'value', parseValAs: 'float' } });
    const host = await mount(`<input type=number be-observant="of x" ${send}>`);
    host.firstChild.focus();
    await sendKeys({ type: '-1e2' });
    expect(host.x).to.equal(-100);
  });

  for (const binding of ['be-observant="of x"', ...Object.values(roundTrips)]) {
    it(`is cleared by the same empty string as before, with ${binding}`, async () => {
      const host = await mount(`<input ${binding}>`, { x: '' });
      host.firstChild.addEventListener('keyup', () => (host.x = ''));
      await type(host.firstChild, 'a');
      await assign(host, { x: '' });
      expect(host.firstChild.value).to.equal('');
      host.firstChild.focus();
      await sendKeys({ type: 'b' });
      expect(host.firstChild.value).to.equal('');
    });
  }
});
