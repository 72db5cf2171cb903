// These steps work on rows that each have a scope, a branch, and a list inside that branch.
// The branches start closed, and the timed toggle opens them, so that both libraries build the same
// elements. Closing would not be the same work: be-switched hides its content, and x-if removes it.
import { finishFrame, isShown, verifyList } from '../harness.js';

const GROUPS = 100;
const ITEMS_IN_A_GROUP = 10;

const rows = () => [...document.querySelectorAll('section')];
let nextId = 1;

function makeItem() {
  const id = nextId++;
  return { id, text: `Item ${id}`, isDone: id % 3 === 0 };
}

function makeGroup() {
  const id = nextId++;
  return { id, name: `Group ${id}`, items: Array.from({ length: ITEMS_IN_A_GROUP }, makeItem) };
}

/** On the pages in nested-fields, an item is a checkbox and a text field instead of a text. */
const hasFields = location.pathname.includes('nested-fields');

function readItem({ children: [box, field], textContent }) {
  return hasFields ? [field.value, box.checked] : textContent;
}

function describeItem({ text, isDone }) {
  return hasFields ? [text, isDone] : text;
}

function readRow(row) {
  const shownItems = [...row.querySelectorAll('li')].filter(isShown);
  return {
    name: row.querySelector('button').textContent,
    texts: shownItems.map(readItem),
  };
}

function check(step, groups, closedGroups = []) {
  const expected = groups.map((group) => ({
    name: group.name,
    texts: closedGroups.includes(group) ? [] : group.items.map(describeItem),
  }));
  verifyList(step, rows().map(readRow), expected);
}

/** This check proves that each row has a state of its own, by closing one and opening it again. */
async function checkScopes(button, model) {
  for (const closedGroups of [[model[0]], []]) {
    button.click();
    await finishFrame();
    check('toggle one', model, closedGroups);
  }
}

function changeTexts(groups) {
  for (const group of groups) for (const item of group.items) item.text += '!';
}

function appendToEach(groups, items) {
  groups.forEach((group, index) => group.items.push({ ...items[index] }));
}

/** `state` is the page's reactive state, with `groups`. */
export async function* steps(state) {
  const model = Array.from({ length: GROUPS }, makeGroup);
  const groups = structuredClone(model);
  yield { name: 'create', action: () => (state.groups = groups) };
  check('create', model, model);

  const buttons = document.querySelectorAll('button');
  yield { name: 'toggle branches', action: () => buttons.forEach((button) => button.click()) };
  check('toggle branches', model);

  changeTexts(model);
  yield { name: 'change texts', action: () => changeTexts(state.groups) };
  check('change texts', model);

  const newItems = model.map(makeItem);
  appendToEach(model, newItems);
  yield { name: 'append items', action: () => appendToEach(state.groups, newItems) };
  check('append items', model);
  await checkScopes(buttons[0], model);

  yield { name: 'clear', action: () => (state.groups = []) };
  check('clear', []);
}
