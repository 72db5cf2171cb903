// Solid's JSX needs a compiler, so this calls the functions that compiled JSX calls.
import { For, batch, createComponent, createSelector, createSignal } from 'solid-js';
import {
  className,
  delegateEvents,
  effect,
  render,
  template,
} from '/node_modules/solid-js/web/dist/web.js';
import { offer } from './harness.js';

const [rows, setRows] = createSignal([]);
const [selected, setSelected] = createSignal(0);
const cloneRow = template(
  '<tr><td class="id"></td><td><a class="label"> </a></td><td><a class="remove"><span></span></a></td><td></td></tr>',
);

function toRow({ id, label: text }) {
  const [label, setLabel] = createSignal(text);
  return { id, label, setLabel };
}

function Table() {
  const isSelected = createSelector(selected);
  return createComponent(For, {
    get each() {
      return rows();
    },
    children(row) {
      const element = cloneRow();
      const labelCell = element.firstChild.nextSibling;
      element.firstChild.textContent = row.id;
      labelCell.firstChild.$$click = () => setSelected(row.id);
      labelCell.nextSibling.firstChild.$$click = () =>
        setRows((all) => all.toSpliced(all.indexOf(row), 1));
      const text = labelCell.firstChild.firstChild;
      effect(
        (shown) => {
          const name = isSelected(row.id) ? 'danger' : undefined;
          const label = row.label();
          if (name !== shown.name) className(element, (shown.name = name));
          if (label !== shown.label) text.data = shown.label = label;
          return shown;
        },
        { name: undefined, label: undefined },
      );
      return element;
    },
  });
}

delegateEvents(['click']);
render(Table, document.querySelector('tbody'));

offer({
  replace: (items) => setRows(items.map(toRow)),
  append: (items) => setRows((all) => [...all, ...items.map(toRow)]),
  updateEvery: (step) =>
    batch(() => {
      const all = rows();
      for (let index = 0; index < all.length; index += step)
        all[index].setLabel((label) => `${label} !!!`);
    }),
  swap: (one, other) => setRows((all) => all.with(one, all[other]).with(other, all[one])),
  clear: () => setRows([]),
});
