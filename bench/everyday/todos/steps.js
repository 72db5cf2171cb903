// These steps work on a keyed list of todos, and check it against a model after each.
import { drainMicrotasks, verify } from '../../lib/timing.js';
import { finishFrame, isShown, verifyList } from '../harness.js';

const TODOS = 1000;
const KEYSTROKES = 20;
/** This todo is open, so its row stays through the filter. */
const EDITED_INDEX = 500;

const rows = () => [...document.querySelectorAll('li')];
let nextId = 1;

function makeTodo(_, index) {
  const id = nextId++;
  return { id, title: `Todo ${id}`, done: index % 3 === 0 };
}

function readRow(row) {
  const [checkbox, field, text, doneMark, openMark] = row.children;
  return {
    titles: [field.value, text.textContent],
    done: [checkbox.checked, row.classList.contains('done'), isShown(doneMark), !isShown(openMark)],
  };
}

function check(step, todos, filter = 'all') {
  const openTodos = todos.filter((todo) => !todo.done);
  const expected = (filter === 'all' ? todos : openTodos).map(({ title, done }) => ({
    titles: [title, title],
    done: [done, done, done, done],
  }));
  verifyList(step, rows().map(readRow), expected);
  const count = document.querySelector('output').textContent;
  verify(count === String(openTodos.length), `after "${step}", the count is wrong`);
}

/** A user's typing goes past any accessor that a library has put on the field, and so does this. */
const setNativeValue = Object.getOwnPropertyDescriptor(HTMLInputElement.prototype, 'value').set;

/** Each keystroke gets an update of its own. One keystroke alone would be lost in the noise. */
async function typeInto(row, todo) {
  const [, field, text] = row.children;
  for (let count = 0; count < KEYSTROKES; count++) {
    todo.title += 'x';
    setNativeValue.call(field, todo.title);
    field.dispatchEvent(new InputEvent('input', { bubbles: true }));
    await drainMicrotasks();
    verify(text.textContent === todo.title, 'a keystroke is not shown');
  }
}

/** This check proves that the checkbox and both handlers, which no timed step uses, are live. */
async function checkControls(state, model) {
  const [, ticked, picked, removed] = rows();
  ticked.querySelector('[type=checkbox]').click();
  model[1].done = true;
  picked.querySelector('span').dispatchEvent(new MouseEvent('dblclick', { bubbles: true }));
  removed.querySelector('button').click();
  model.splice(3, 1);
  await finishFrame();
  verify(state.pickedId === model[2].id, 'a double click is not heard');
  check('clicks', model);
}

function markAllDone(todos) {
  for (const todo of todos) todo.done = true;
}

/** `state` is the page's reactive state, with `todos`, `filter` and `pickedId`. */
export async function* steps(state) {
  const model = Array.from({ length: TODOS }, makeTodo);
  const todos = structuredClone(model);
  yield { name: 'create', action: () => (state.todos = todos) };
  check('create', model);

  const editedRow = rows()[EDITED_INDEX];
  yield {
    name: `${KEYSTROKES} keystrokes`,
    action: () => typeInto(editedRow, model[EDITED_INDEX]),
  };
  check('keystrokes', model);

  yield { name: 'filter', action: () => (state.filter = 'open') };
  check('filter', model, 'open');

  yield { name: 'unfilter', action: () => (state.filter = 'all') };
  check('unfilter', model);
  verify(rows()[EDITED_INDEX] === editedRow, 'a row did not stay with its key');
  await checkControls(state, model);

  markAllDone(model);
  yield { name: 'toggle all', action: () => markAllDone(state.todos) };
  check('toggle all', model);

  yield { name: 'clear', action: () => (state.todos = []) };
  check('clear', []);
}
