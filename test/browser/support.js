// What every browser test needs. It loads no behavior, so each file chooses its own.
import { expect } from '@open-wc/testing';
import { settled } from 'be-kit/core.js';

export { expect, settled };

const mounted = [];
const errors = [];

addEventListener('be-error', (event) => {
  errors.push({ ...event.detail, element: event.composedPath()[0] });
  event.preventDefault();
});

afterEach(async () => {
  await settled();
  const unexpected = takeErrors().map(({ message }) => message);
  for (const element of mounted.splice(0)) element.remove();
  await settled();
  expect(unexpected.join('\n'), 'be-error events that the test did not take').to.equal('');
});

/** The errors reported since the last call. Any that a test leaves behind fail it. */
export function takeErrors() {
  return errors.splice(0);
}

/** Call in a `describe`. The list holds what the current test has logged as warnings. */
export function recordWarnings() {
  const { warn } = console;
  const warnings = [];
  beforeEach(() => {
    warnings.length = 0;
    console.warn = (message) => warnings.push(message);
  });
  afterEach(() => (console.warn = warn));
  return warnings;
}

/** Adds an element to the page until the end of the test. */
export function attach(element) {
  mounted.push(element);
  return document.body.appendChild(element);
}

/** Resolves to a host in the document that holds the markup and has the properties. */
export async function mount(html, properties = {}) {
  const host = Object.assign(document.createElement('div'), properties);
  host.toggleAttribute('data-is-hostish');
  host.innerHTML = html;
  attach(host);
  await settled();
  return host;
}

/** Resolves to a shadow root that holds the markup. The markup brings its own activator. */
export async function mountShadow(html, properties = {}, mode = 'open') {
  const host = Object.assign(document.createElement('div'), properties);
  const root = host.attachShadow({ mode });
  root.innerHTML = html;
  attach(host);
  await settled();
  return root;
}

/** Assigns properties and waits for the page to follow. */
export async function assign(object, properties) {
  Object.assign(object, properties);
  await settled();
}

export async function click(element) {
  element.click();
  await settled();
}

export async function type(control, text) {
  control.value = text;
  control.dispatchEvent(new InputEvent('input', { bubbles: true, composed: true }));
  await settled();
}

/** The text of each match that is displayed. */
export function texts(container, selector) {
  return [...container.querySelectorAll(selector)]
    .filter((element) => element.checkVisibility())
    .map((element) => element.textContent.trim());
}

let tags = 0;

export function uniqueTag() {
  return `test-element-${++tags}`;
}

/** Waits for something that depends on a timer, a frame or the network. Its limit only catches a hang. */
export async function until(condition) {
  for (let tries = 0; tries < 2000; tries++) {
    const result = condition();
    if (result) return result;
    await new Promise((resolve) => setTimeout(resolve, 10));
  }
  throw new Error(`Gave up waiting for ${condition}`);
}
