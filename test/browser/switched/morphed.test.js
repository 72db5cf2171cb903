import 'be-kit';
import { assign, expect, mount, settled } from '../support.js';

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
