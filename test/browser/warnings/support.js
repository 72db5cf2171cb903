// Each test has a frame of its own, since the test page may run the production build.
import { servePage } from '../../support/pages.js';
import { attach, until } from '../support.js';

const LOAD =
  testRun.build === 'dist'
    ? `import * as kit from '/lib/dev/be-kit.js'; import '/lib-copy/dev/be-switched.js';`
    : `import '/lib/tools/warnings/install.js'; import '/lib-copy/tools/warnings/install.js';
       import * as kit from '/lib/be-kit.js';`;

/** Loads two copies of the development build, and collects what they log. */
export const HEAD = `<!doctype html><meta charset=utf-8>
  <script>
    var warnings = [], errors = [];
    console.warn = (message, element) => warnings.push({ message, element });
    console.error = (message) => errors.push(message);
  </script>
  <script type=module async>${LOAD} window.kit = kit;</script><body>`;

export async function openFrame(src) {
  const frame = attach(Object.assign(document.createElement('iframe'), { src }));
  await until(() => frame.contentWindow.kit && frame.contentDocument.body);
  return frame.contentWindow;
}

/** Resolves to the window of a page with the markup in `#host`, once all its warnings are out. */
export async function openPage(html, properties = {}) {
  const page = await openFrame(await servePage(`${HEAD}<div id=host data-is-hostish></div>`));
  await until(() => page.document.readyState === 'complete');
  Object.assign(page.host, properties).innerHTML = html;
  await warningsOf(page);
  return page;
}

/** Waits for a warning that is caused last, so that an absent one is known to be absent. */
export async function warningsOf(page) {
  await page.kit.settled();
  const last = page.document.createElement('i');
  last.setAttribute('be-observant', 'of #never');
  page.document.body.append(last);
  await until(() => page.warnings.at(-1)?.element === last);
  last.remove();
  page.warnings.pop();
  return messagesOf(page);
}

export function messagesOf(page) {
  return [...page.warnings].map(({ message }) => message);
}
