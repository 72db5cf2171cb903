// Real input. Updates land between the listeners of a real event, but only after the last for `click()`.
import { sendKeys, sendMouse } from '@web/test-runner-commands';
import { nextTask } from './bindings/helpers.js';
import { settled } from './support.js';

export function centerOf(element) {
  const { x, y, width, height } = element.getBoundingClientRect();
  return [x + width / 2, y + height / 2].map(Math.round);
}

/** Milliseconds for which a press holds updates. */
const LONG_PRESS = 500;

/** On a busy machine the driver can take longer than that to release, so the limit waits for it. */
export async function asShortPress(act) {
  const { setTimeout } = window;
  let isActing = true;
  window.setTimeout = (callback, delay, ...rest) => {
    if (delay !== LONG_PRESS) return setTimeout(callback, delay, ...rest);
    const timer = setInterval(() => {
      if (isActing) return;
      clearInterval(timer);
      callback(...rest);
    }, delay);
    return timer;
  };
  try {
    await act();
  } finally {
    window.setTimeout = setTimeout;
    isActing = false;
  }

  await nextTask();
  await settled();
}

export async function realClick(element) {
  await asShortPress(() => sendMouse({ type: 'click', position: centerOf(element) }));
}

export async function press(key) {
  await asShortPress(() => sendKeys({ press: key }));
}

export async function realType(text) {
  await asShortPress(() => sendKeys({ type: text }));
}
