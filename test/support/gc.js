// Each engine offers its collector under another name; server/launchers.js switches them on.
function findCollector() {
  const { gc, TestUtils, $vm } = globalThis;
  if (gc) return () => gc({ type: 'major', execution: 'async' });
  if (TestUtils) return () => TestUtils.gc();
  if ($vm) return () => $vm.gc();
}

const collect = findCollector();
const nextTask = () => new Promise((resolve) => setTimeout(resolve));
const nextFrame = () => new Promise((resolve) => requestAnimationFrame(resolve));

export const canCollectGarbage = Boolean(collect);

/** Runs one full collection. Throws in an engine that offers none. */
export async function collectGarbage() {
  if (!collect) throw new Error(`${globalThis.testRun.engine} offers no way to collect garbage.`);
  // Layout holds removed nodes until the next frame, and a WeakRef holds its target for the task.
  await nextFrame();
  await nextTask();
  await collect();
  await nextTask();
}

/** Collects until every WeakRef is empty, or the rounds run out. Resolves to the number still alive. */
export async function countSurvivors(references, rounds = 10) {
  let alive = references.length;
  for (let round = 0; alive && round < rounds; round++) {
    await collectGarbage();
    alive = references.filter((reference) => reference.deref()).length;
  }
  return alive;
}
