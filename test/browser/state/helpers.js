import { define, defineScope, scopeOf } from 'be-kit';
import { attach, settled } from '../support.js';

/** Resolves to a container with the markup, and no host around it. */
export async function render(html) {
  const box = document.createElement('div');
  box.setHTMLUnsafe(html);
  attach(box);
  await settled();
  return box;
}

/** Resolves to the first element of the markup, and the state of its scope. */
export async function scoped(html) {
  const element = (await render(html)).firstElementChild;
  return [element, scopeOf(element)];
}

let names = 0;

export function uniqueName() {
  return `scope-${++names}`;
}

/** Like `scoped`, for a `<div>` around the markup whose state comes from a script. */
export function withState(state, html, attributes = '') {
  const name = uniqueName();
  defineScope(name, () => state);
  return scoped(`<div be-scoped=${name} ${attributes}>${html}</div>`);
}

export async function change(action) {
  action();
  await settled();
}

/** The binding of each `be-counted` that has been read since the last call. */
export const takeReads = () => reads.splice(0);
const reads = [];
define({
  name: 'be-counted',
  acceptsText: true,
  connect: (context, text) => context.bind(text, () => reads.push(text)),
});
