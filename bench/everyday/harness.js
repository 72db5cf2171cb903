// The harness lets the runner take a page through its steps, one at a time.
import { drainMicrotasks, verify } from '../lib/timing.js';

/** A step lasts until the next frame is over, because Alpine's x-show does its work in that frame. */
export async function finishFrame() {
  await drainMicrotasks();
  await new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
}

/** An element counts as shown if only the page's hidden container keeps it from view. */
export function isShown(element) {
  if (!element) return false;
  if (element.localName === 'main') return true;
  const parent = element.parentElement ?? element.parentNode.host;
  return getComputedStyle(element).display !== 'none' && isShown(parent);
}

/** This check throws unless two lists of plain data are equal, and names the first difference. */
export function verifyList(step, shown, expected) {
  verify(
    shown.length === expected.length,
    `after "${step}", there are ${shown.length} entries instead of ${expected.length}`,
  );
  expected.forEach((entry, index) => {
    const [actual, wanted] = [shown[index], entry].map((value) => JSON.stringify(value));
    verify(actual === wanted, `after "${step}", entry ${index} is ${actual} instead of ${wanted}`);
  });
}

/**
 * `steps` is an async generator function that yields a name and an action for each step.
 * Only the actions are timed, so the code between them is free to prepare data and check the DOM.
 */
export function offer(steps) {
  let round;
  let action;
  globalThis.bench = {
    async beginRound() {
      round = steps();
      globalThis.gc();
      await finishFrame();
    },
    /** This method checks the last step and names the next, or gives undefined at the end. */
    async prepareStep() {
      const { value: step } = await round.next();
      action = step?.action;
      await finishFrame();
      return step?.name;
    },
    async performStep() {
      await action();
      await finishFrame();
    },
    performEmptyStep: finishFrame,
  };
}
