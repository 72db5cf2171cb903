// Every change makes a new array of new objects, as data from a server or a store does.
import '/dist/be-kit.js';
import { offer } from './harness.js';

const host = document.querySelector('table');
host.items = [];

let selectedId;

const copyOf = ({ id, label }) => ({ id, label, isSelected: id === selectedId });
const show = (rows) => (host.items = rows.map(copyOf));

host.select = (_, row) => {
  selectedId = row.id;
  show(host.items);
};
host.drop = (_, row) => show(host.items.toSpliced(host.items.indexOf(row), 1));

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
