// Real input. Updates land between the listeners of a real event, but only after the last for `click()`.
import { sendKeys, sendMouse } from '@web/test-runner-commands';
import { nextTask } from './bindings/helpers.js';
import { settled } from './support.js';

export function centerOf(element) {
  const { x, y, width, height } = element.getBoundingClientRect();
  return [x + width / 2, y + height / 2].map(Math.round);
}

async function afterwards() {
  await nextTask();
  await settled();
}

export async function realClick(element) {
  await sendMouse({ type: 'click', position: centerOf(element) });
  await afterwards();
}

export async function press(key) {
  await sendKeys({ press: key });
  await afterwards();
}

export async function realType(text) {
  await sendKeys({ type: text });
  await afterwards();
}
