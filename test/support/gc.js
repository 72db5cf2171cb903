const nextTask = () => new Promise((resolve) => setTimeout(resolve));
const nextFrame = () => new Promise((resolve) => requestAnimationFrame(resolve));

/** Release builds of WebKit expose no collector, so this allocates until one has visibly run. */
async function collectByPressure() {
  const markers = Array.from({ length: 10 }, () => new WeakRef({}));
  for (let round = 0; round < 200; round++) {
    await nextTask();
    Array.from({ length: 8 }, () => new ArrayBuffer(4 << 20));
    await nextTask();
    if (markers.some((marker) => !marker.deref())) return;
  }
  throw new Error('Allocating memory did not start a garbage collection.');
}

// server/launchers.js switches these on.
function findCollector() {
  const { gc, TestUtils, testRun } = globalThis;
  if (gc) return () => gc({ type: 'major', execution: 'async' });
  if (TestUtils) return () => TestUtils.gc();
  if (testRun.engine === 'webkit') return collectByPressure;
}

const collect = findCollector();

export const canCollectGarbage = Boolean(collect);

/** Collects all garbage. Throws in an engine that offers none. */
export async function collectGarbage() {
  if (!collect) throw new Error(`${globalThis.testRun.engine} offers no way to collect garbage.`);
  // Layout holds removed nodes until the next frame, and a WeakRef holds its target for the task.
  await nextFrame();
  await nextTask();
  // A cycle between nodes and script objects can take more than one pass.
  for (let pass = 0; pass < 3; pass++) {
    await collect();
    await nextTask();
  }
}

/**
 * Follows objects without holding them. Prefer it to WeakRefs, whose targets Firefox keeps unless
 * the global object leads to them. `countSurvivors` collects until no more than `allowed` are left,
 * or gives up.
 */
export function watchGarbage() {
  let alive = 0;
  const registry = new FinalizationRegistry(() => alive--);
  return {
    add(object) {
      alive++;
      registry.register(object);
    },
    async countSurvivors(allowed = 0) {
      for (let round = 0; alive > allowed && round < 20; round++) await collectGarbage();
      return alive;
    },
  };
}
