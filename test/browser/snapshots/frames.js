import { attach, until } from '../support.js';

/** Resolves to a frame's window as soon as it has a body. Its errors collect in `errors`. */
export async function openFrame(url) {
  const frame = attach(Object.assign(document.createElement('iframe'), { src: url }));
  await until(() => frame.contentDocument?.URL.endsWith(url) && frame.contentDocument.body);
  const page = frame.contentWindow;
  page.errors = [];
  page.addEventListener('error', ({ message }) => page.errors.push(message));
  page.addEventListener('be-error', ({ detail }) => page.errors.push(detail.message));
  return page;
}
