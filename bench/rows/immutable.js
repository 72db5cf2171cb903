// Every change makes a new array of new objects, as data from a server or a store does.
import '/dist/be-kit.js';
import { offer } from './harness.js';

const host = document.querySelector('table');
host.items = [];

function show(rows, changesOf = () => undefined) {
  host.items = rows.map((row, index) => ({ ...row, ...changesOf(row, index) }));
}

host.select = (_, chosen) => show(host.items, (row) => ({ isSelected: row === chosen }));
host.drop = (_, dropped) => show(host.items.filter((row) => row !== dropped));

offer({
  replace: (items) => (host.items = items),
  append: (items) => show([...host.items, ...items]),
  updateEvery: (step) =>
    show(host.items, ({ label }, index) => index % step === 0 && { label: `${label} !!!` }),
  swap: (one, other) => show(host.items.with(one, host.items[other]).with(other, host.items[one])),
  clear: () => (host.items = []),
});
