import { define } from 'be-kit';
import { mount, settled, takeErrors } from '../support.js';

/** An attribute with any text as its value. */
export const short = (name, text) =>
  `be-${name}="${text.replaceAll('&', '&amp;').replaceAll('"', '&quot;')}"`;

const contexts = new WeakMap();
define({ name: 'be-evaluating', connect: (context) => contexts.set(context.element, context) });

/** What each binding gives on one host: `{value}`, or `{code, message}` for an error. */
export async function outcomesOf(bindings, properties, html = '') {
  const host = await mount(html + '<i be-evaluating></i>'.repeat(bindings.length), properties);
  const elements = [...host.querySelectorAll('[be-evaluating]')];
  const bounds = elements.map((element, index) => {
    const context = contexts.get(element);
    try {
      return context.bind(bindings[index]);
    } catch (error) {
      return context.report(error);
    }
  });
  await settled();
  const errors = new Map(takeErrors().map((error) => [error.element, error]));
  host.remove();
  return elements.map((element, index) => errors.get(element) ?? bounds[index]);
}

/** The value of a binding, or the code of its error. */
export async function resultOf(binding, properties, html) {
  const [{ code, value }] = await outcomesOf([binding], properties, html);
  return code ?? value;
}

/** Clicks a button with the statements, and resolves to the host. */
export async function act(statements, properties, html = '') {
  const host = await mount(
    `${html}<button ${short('noticed', `click: ${statements}`)}></button>`,
    properties,
  );
  host.lastChild.click();
  await settled();
  return host;
}

export const pause = (milliseconds) => new Promise((resolve) => setTimeout(resolve, milliseconds));
