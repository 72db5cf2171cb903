// Every change makes a new array of new objects, as data from a server or a store does.
import '/dist/be-kit.js';
import { offer } from './harness.js';

const host = document.querySelector('table');
host.items = [];

const copyOf = ({ id, label, isSelected }) => ({ id, label, isSelected });
const show = (rows) => (host.items = rows.map(copyOf));

host.select = (_, chosen) =>
  (host.items = host.items.map(({ id, label }) => ({ id, label, isSelected: id === chosen.id })));
host.drop = (_, dropped) => show(host.items.filter((row) => row !== dropped));

offer({
  replace: show,
  append: (items) => show([...host.items, ...items]),
  updateEvery(step) {
    const rows = host.items.map(copyOf);
    for (let index = 0; index < rows.length; index += step) rows[index].label += ' !!!';
    host.items = rows;
  },
  swap: (one, other) => show(host.items.with(one, host.items[other]).with(other, host.items[one])),
  clear: () => (host.items = []),
});
