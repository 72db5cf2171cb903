// Times the insertion and removal of markup that is already parsed. `?contender=` picks the library.
import { drainMicrotasks, time, verify } from '../lib/timing.js';
import { contenders } from './contenders.js';

const main = document.querySelector('main');
let clicks = 0;
const { wrapper, button } = await contenders[new URLSearchParams(location.search).get('contender')](
  () => clicks++,
);

function parse(html) {
  const holder = document.createElement('div');
  holder.innerHTML = html;
  return holder.firstChild;
}

async function insertAndRemove(element, checkInserted) {
  const insert = await time(() => main.append(element), { layout: false });
  await checkInserted();
  const remove = await time(() => element.remove(), { layout: false });
  verify(!main.firstChild, 'the markup is still there');
  return { insert: insert.script, remove: remove.script };
}

/** How many of the first and the last button answer a click. */
async function answers(element) {
  const before = clicks;
  element.firstChild.click();
  element.lastChild.click();
  await drainMicrotasks();
  return clicks - before;
}

globalThis.bench = {
  async buttons() {
    const element = parse(
      `<div ${wrapper}>${`<button ${button}>Count</button>`.repeat(5000)}</div>`,
    );
    const times = await insertAndRemove(element, async () =>
      verify((await answers(element)) === 2, 'a button does not answer'),
    );
    verify((await answers(element)) === 0, 'a removed button still answers');
    return times;
  },

  bystanders() {
    const row = '<p class="row"><b>Name</b><i>Note</i><a href="#">Link</a><span></span></p>';
    const element = parse(`<div>${row.repeat(5000)}</div>`);
    return insertAndRemove(element, () =>
      verify(main.querySelectorAll('div *').length === 25_000, 'elements are missing'),
    );
  },
};
