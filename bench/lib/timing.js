/** Every contender updates in microtasks. The check after each operation proves that these were enough. */
export async function drainMicrotasks() {
  for (let turn = 0; turn < 50; turn++) await undefined;
}

/** Lets the browser paint and collect what the set-up left, so that neither lands in a measurement. */
async function calmDown() {
  await new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
  globalThis.gc();
}

/** Milliseconds until the DOM is updated, and until it is also laid out. */
export async function time(operation, { layout = true } = {}) {
  await calmDown();
  const start = performance.now();
  operation();
  await drainMicrotasks();
  const script = performance.now() - start;
  if (layout) document.body.getBoundingClientRect();
  return { script, total: performance.now() - start };
}

export function verify(isRight, complaint) {
  if (!isRight) throw new Error(`${location.pathname}${location.search}: ${complaint}`);
}
