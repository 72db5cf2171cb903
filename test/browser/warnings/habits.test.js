// Many slips to a page, since each wait for warnings takes a period of grace.
import { realClick } from '../input.js';
import { expect, until } from '../support.js';
import { messagesOf, openPage, warningsOf } from './support.js';

const scoped = (html) => `<div be-scoped="{n: 1, q: '', card: {number: 1}}">${html}</div>`;

/** With no host around it, as most pages have none. */
async function openBare(html) {
  const page = await openPage('');
  page.document.body.innerHTML = html;
  return page;
}

/** Each pattern matches one message, and no message is left over. */
function expectJust(messages, patterns) {
  const all = [...messages].join('\n');
  for (const pattern of patterns) expect(all).to.match(pattern);
  expect(messages.length, all).to.equal(patterns.length);
}

describe('the development build, on habits from Alpine and JavaScript', () => {
  it('names the fix for what a binding or an action lacks', async () => {
    const page = await openBare(
      scoped(`<p be-observant="Date.UTC(n)"></p><p be-observant="fmt(n)"></p>
        <p be-observant="$store.cart.n"></p><p be-observant="this.n"></p>
        <p be-switched="n"></p><p be-switched="else if q"></p>
        <p be-observant="$money(n)"></p><p be-observant="$plural(n, 'item')"></p>
        <p be-observant="text: q, html: q"></p><p be-noticed="init: n = 5"></p>
        <input be-bound="q.debounce">
        <button be-noticed="alert('hi'); $refs.box.focus(); $dispatch('x')">Slips</button>
        <button be-noticed="done?.(); picked.focus(); picked = $el; shown = !shown">Right</button>
        <option be-observant="text: $money(n, 'USD')"></option><input be-bound="card.number">`),
    );
    await page.kit.settled();
    for (const button of page.document.querySelectorAll('button')) await realClick(button);
    expectJust(await warningsOf(page), [
      /"fmt".*global function.*defineScope/,
      /"\$store".*defineScope/,
      /"this".*a name by itself/,
      /Write "else: condition"\.$/m,
      /\$money takes.*'USD'/,
      /\$plural takes.*two forms/,
      /"text" does nothing on <p>.*textContent/,
      /"html" does nothing on <p>/,
      /"init".*defineScope/,
      /"debounce" is read as a property.*debounce: 300/,
      /"alert".*global function.*defineScope/,
      /"\$refs".*#box/,
      /"\$dispatch".*\$fire/,
    ]);
    expectJust(page.errors, [/no method "UTC"\n.*Date has only now\b.*defineScope/]);
  });

  it('speaks only of be-scoped when that cannot be read', async () => {
    const page = await openBare(
      ['{m: 1, get n() { return 2 }}', '{n: $persist(1)}', '{n: new Date()}']
        .map((data) => `<div be-scoped="${data}"><p><i be-observant="n"></i></p></div>`)
        .join(''),
    );
    expect(await warningsOf(page)).to.eql([]);
    expectJust(page.errors, [/be-computed.*getter/, /be-persistent/, /value from defineScope/]);
  });

  it('finds attributes that no behavior claims', async () => {
    const page = await openPage('');
    page.kit.define({ name: 'be-if', connect() {} });
    page.document.body.innerHTML = `<p be-if be-tooltip be-observing x-text="n" @click="n++" :class="n"></p>
      <div be-ignore><p be-text="n"></p></div><be-on></be-on><p be-on></p>
      <p be-observent="n" be-show="n"></p><input be-bound.number="n" be-model="n">`;
    await until(() => messagesOf(page).some((message) => message.includes('be-model')));
    expectJust(messagesOf(page), [
      /"be-observent". Did you mean "be-observant"/,
      /"be-show". Write be-switched/,
      /"be-bound.number".*type="number"/,
      /"be-model". Write be-bound/,
    ]);
  });
});
