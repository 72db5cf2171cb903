import 'be-kit';
import { assign, expect, mount } from '../support.js';
import { defineElement, expectErrors, observes, recorder } from './helpers.js';

async function write(tag, property, x) {
  return (await mount(`<${tag} ${observes({ [property]: 'x' })}></${tag}>`, { x })).firstChild;
}

describe('writing', () => {
  it('keeps server content until the source has had a value, then empties it', async () => {
    const host = await mount(
      '<p be-observant="of x">sent</p><input value=sent be-observant="of x">',
    );
    const shown = () => [host.firstChild.textContent, host.lastChild.value];
    expect(shown()).to.eql(['sent', 'sent']);
    for (const [x, text] of [
      [0, '0'],
      [undefined, ''],
      [false, 'false'],
      [null, ''],
    ]) {
      await assign(host, { x });
      expect(shown()).to.eql([text, text]);
    }
  });

  it('keeps server content whatever a conversion would make of the missing value', async () => {
    const host = await mount(
      `<p be-observant="of not x">sent</p><p be-observant='{textContent: {vft: "x", falseVal: "no"}}'>sent</p>`,
    );
    const shown = () => [...host.children].map((p) => p.textContent);
    expect(shown()).to.eql(['sent', 'sent']);
    await assign(host, { x: null });
    expect(shown()).to.eql(['true', 'no']);
  });

  it('leaves the page alone when the live value is equal', async () => {
    const map = {
      textContent: 'n',
      title: 'n',
      hidden: 'no',
      'dataset.n': 'n',
      'style.order': 'n',
    };
    const kinds = { 'aria-level': { vft: 'n', as: 'str-attr' }, on: { vft: 'n', as: 'class' } };
    const host = await mount(
      `<p ${observes([map, kinds])}></p><iframe ${observes({ src: 'url' })}></iframe>`,
      { n: 1, no: 0, url: '#part' },
    );
    const records = [];
    const everything = { subtree: true, childList: true, attributes: true, characterData: true };
    const observer = new MutationObserver((found) => records.push(...found));
    observer.observe(host, everything);
    await assign(host, { n: 1, no: '', url: '#part' });
    expect([...records, ...observer.takeRecords()].map((one) => one.attributeName)).to.eql([]);
  });

  it('calls a setter once for a batch, and not for an equal value', async () => {
    const element = await write(defineElement(recorder('level')), 'level', 1);
    const host = element.parentNode;
    host.x = 2;
    await assign(host, { x: 3 });
    await assign(host, { x: 3 });
    await assign(host, { x: null });
    expect(element.received).to.eql([1, 3, null]);
  });

  it("hands objects to the platform's properties as they are", async () => {
    const date = await mount(`<input type=date ${observes({ valueAsDate: 'x' })}>`, {
      x: new Date('2024-03-01'),
    });
    expect(date.firstChild.value).to.equal('2024-03-01');
    await assign(date, { x: undefined });
    expect(date.firstChild.value).to.equal('');

    const target = document.createElement('div');
    const button = await write('button', 'popoverTargetElement', target);
    button.after(target);
    expect(button.popoverTargetElement).to.equal(target);
  });

  if (window.MediaStream) {
    it('hands a stream to srcObject, and clears it', async () => {
      const stream = new MediaStream();
      const video = await write('video', 'srcObject', stream);
      expect(video.srcObject).to.equal(stream);
      await assign(video.parentNode, { x: undefined });
      expect(video.srcObject).to.equal(null);
    });
  }

  it('takes text for style, and merges an object into style or dataset', async () => {
    const element = await write('p', 'style', 'color: red');
    await assign(element.parentNode, { x: { fontWeight: 700, '--gap': '2px' } });
    expect(element.style.cssText).to.equal('color: red; font-weight: 700; --gap: 2px;');
    expect((await write('p', 'dataset', { rowId: 5 })).getAttribute('data-row-id')).to.equal('5');
  });

  it('sets and clears a custom style property', async () => {
    const element = await write('p', 'style.--gap', '2px');
    expect(element.style.getPropertyValue('--gap')).to.equal('2px');
    await assign(element.parentNode, { x: null });
    expect(element.style.length).to.equal(0);
  });

  it('shows an element that was hidden until found', async () => {
    const element = await write('p', 'hidden', 'until-found');
    expect(element.hasAttribute('hidden')).to.equal(true);
    await assign(element.parentNode, { x: false });
    expect(element.hasAttribute('hidden')).to.equal(false);
  });

  it('names the step that is missing from a target path', async () => {
    await write('p', 'config.size', 1);
    expect(expectErrors('missing-target')[0].message).to.include('"config"');
  });
});
