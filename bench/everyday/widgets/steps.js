// These steps enhance server-rendered counters. They load the library, so a page runs them once.
import { finishFrame, isShown, verifyList } from '../harness.js';

const COUNTERS = 250;

/** The page's template stands for the server: its copies are parsed before any timing starts. */
function renderCounters() {
  const section = document.createElement('section');
  section.innerHTML = document.querySelector('template').innerHTML.repeat(COUNTERS);
  return section;
}

function readCounter(counter) {
  const [, output, note] = counter.children;
  return { count: output.textContent, hasNote: isShown(note) };
}

/** The first and the last counter must answer a click, and the others must stay as they were. */
async function check(step, section) {
  const counters = [...section.children];
  const clicked = [counters[0], counters.at(-1)];
  for (const counter of clicked) counter.querySelector('button').click();
  await finishFrame();
  const expected = counters.map((counter) =>
    clicked.includes(counter) ? { count: '1', hasNote: true } : { count: '0', hasNote: false },
  );
  verifyList(step, counters.map(readCounter), expected);
}

export async function* steps(loadLibrary) {
  const main = document.querySelector('main');
  const [first, second] = [renderCounters(), renderCounters()];
  main.append(first);

  yield { name: 'load and enhance', action: loadLibrary };
  await check('load and enhance', first);

  yield { name: `insert ${COUNTERS} more`, action: () => main.append(second) };
  await check('insert', second);
}
