/** Every contender updates in microtasks. The check after each operation proves that these were enough. */
export async function drainMicrotasks() {
  for (let turn = 0; turn < 50; turn++) await undefined;
}

/** Milliseconds until the DOM is updated, and until it is also laid out. */
export async function time(operation, { layout = true, collects = true } = {}) {
  // The paint of the set-up must not land in the measurement.
  await new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
  if (collects) globalThis.gc();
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
