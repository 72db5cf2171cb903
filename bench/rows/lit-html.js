import { repeat } from '/node_modules/lit-html/directives/repeat.js';
import { html, render } from '/node_modules/lit-html/lit-html.js';
import { offer } from './harness.js';
import { operationsOn } from './state.js';

const body = document.querySelector('tbody');
const state = { rows: [], selected: undefined };

function select(row) {
  state.selected = row.id;
  show();
}

function drop(row) {
  state.rows.splice(state.rows.indexOf(row), 1);
  show();
}

// White space between the cells would be nodes that the other contenders do not have.
// prettier-ignore
const rowTemplate = (row) =>
  html`<tr class=${row.id === state.selected ? 'danger' : ''}><td class="id">${row.id}</td><td><a class="label" @click=${() => select(row)}>${row.label}</a></td><td><a class="remove" @click=${() => drop(row)}><span></span></a></td><td></td></tr>`;

function show() {
  render(
    repeat(state.rows, (row) => row.id, rowTemplate),
    body,
  );
}

offer(operationsOn(state, show));
