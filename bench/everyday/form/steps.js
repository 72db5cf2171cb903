// This step enhances a long server-rendered form. It loads the library, so a page runs it once.
import { finishFrame, isShown, verifyList } from '../harness.js';

const FIELDS = 300;

/** The page's template stands for the server, which repeats its `<div>` for each field. */
function renderForm(values) {
  const form = document.querySelector('template').content.firstElementChild.cloneNode(true);
  const [field, lock] = [...form.children].map(({ outerHTML }) => outerHTML);
  const render = ([name, value]) => field.replaceAll('NAME', name).replace('VALUE', value);
  form.innerHTML = Object.entries(values).map(render).join('') + lock;
  form.attributes[0].value = JSON.stringify({ ...values, isLocked: false });
  return form.outerHTML;
}

function readField(field) {
  const { value, disabled } = field.querySelector('input');
  return { value, disabled, hasMessage: isShown(field.querySelector('p')) };
}

function check(step, values, disabled) {
  verifyList(
    step,
    [...document.querySelectorAll('form > div')].map(readField),
    Object.values(values).map((value) => ({ value, disabled, hasMessage: !value })),
  );
}

/** Every tenth field is empty, and so gets its message. */
export async function* steps(loadLibrary) {
  const values = {};
  for (let index = 0; index < FIELDS; index++)
    values[`field${index}`] = index % 10 ? `Value ${index}` : '';
  document.querySelector('main').innerHTML = renderForm(values);

  yield { name: 'load and enhance', action: loadLibrary };
  check('load and enhance', values, false);

  // These edits are not timed. They prove that the fields are bound.
  const field = document.querySelector('input');
  field.value = values.field0 = 'Typed';
  field.dispatchEvent(new InputEvent('input', { bubbles: true }));
  document.querySelector('[type=checkbox]').click();
  await finishFrame();
  await finishFrame();
  check('edit', values, true);
}
