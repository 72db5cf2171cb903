import { offer } from './harness.js';

const body = document.querySelector('tbody');
const pattern = document.querySelector('template').content.firstChild;
let rows = [];
let selected;

function append(items) {
  for (const item of items) {
    const element = pattern.cloneNode(true);
    const label = element.firstChild.nextSibling.firstChild;
    element.firstChild.textContent = item.id;
    label.textContent = item.label;
    rows.push({ item, element, label });
    body.appendChild(element);
  }
}

function clear() {
  rows = [];
  body.textContent = '';
}

body.addEventListener('click', ({ target }) => {
  const element = target.closest('tr');
  if (target.closest('.remove')) {
    rows.splice(
      rows.findIndex((row) => row.element === element),
      1,
    );
    element.remove();
  } else if (target.closest('.label')) {
    if (selected) selected.className = '';
    selected = element;
    selected.className = 'danger';
  }
});

offer({
  append,
  clear,
  replace(items) {
    clear();
    append(items);
  },
  updateEvery(step) {
    for (let index = 0; index < rows.length; index += step) {
      const { item, label } = rows[index];
      label.firstChild.data = item.label += ' !!!';
    }
  },
  swap(one, other) {
    const afterOther = rows[other].element.nextSibling;
    body.insertBefore(rows[other].element, rows[one].element);
    body.insertBefore(rows[one].element, afterOther);
    [rows[one], rows[other]] = [rows[other], rows[one]];
  },
});
