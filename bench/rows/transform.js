import '/dist/be-kit.js';
import { offer } from './harness.js';
import { operationsOn } from './state.js';

const host = document.querySelector('table');
const state = { rows: [], selected: undefined };
const show = () => (host.items = state.rows);

host.select = (_, row) => {
  if (state.selected) state.selected.isSelected = false;
  state.selected = Object.assign(row, { isSelected: true });
  show();
};
host.drop = (_, row) => {
  state.rows.splice(state.rows.indexOf(row), 1);
  show();
};

offer(operationsOn(state, show));
