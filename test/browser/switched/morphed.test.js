import 'be-kit';
import { assign, expect, mount, settled, takeErrors } from '../support.js';

/** What a morph does to an element that it keeps. */
async function resend(element, attributes) {
  for (const name of element.getAttributeNames())
    if (!(name in attributes)) element.removeAttribute(name);
  for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, value);
  await settled();
}

it('hides a branch again when a morph of a part has taken its markers away', async () => {
  const host = await mount(
    '<template be-switched=on><div><input type=radio name=size disabled><button disabled></button></div></template>',
    { on: true },
  );
  await assign(host, { on: false });
  const [content, radio, button] = host.querySelectorAll('div, input, button');
  await resend(content, {});
  expect(getComputedStyle(content).display).to.equal('none');
  await resend(radio, { type: 'radio', name: 'size', disabled: '' });
  await resend(button, { disabled: '' });
  expect([radio.name === 'size', button.type]).to.eql([false, 'button']);
  await assign(host, { on: true });
  expect([getComputedStyle(content).display, radio.name, button.type]).to.eql([
    'block',
    'size',
    'submit',
  ]);
});

it('gives an id back to the shown element, however often a morph returns it to a hidden one', async () => {
  const host = await mount('<p be-switched=on><b id=twin></b></p><b id=twin></b>', { on: false });
  for (let morphs = 0; morphs < 110; morphs++)
    await resend(host.querySelector('b'), { id: 'twin' });
  expect(document.getElementById('twin')).to.equal(host.lastChild);
});

it('is reported, rather than fought for ever, when an observer keeps taking the markers away', async () => {
  const host = await mount('<p be-switched=on><slot name=extra></slot></p>', { on: true });
  const slot = host.querySelector('slot');
  let rounds = 0;
  const observer = new MutationObserver(() => {
    if (slot.name !== 'extra' && ++rounds < 5000) resend(slot, { name: 'extra' });
  });
  observer.observe(slot, { attributes: true });
  await assign(host, { on: false });
  await new Promise((resolve) => setTimeout(resolve));
  observer.disconnect();
  expect(takeErrors().map(({ code }) => code)).to.eql(['limit']);
  expect(rounds).to.be.below(5000);
});
