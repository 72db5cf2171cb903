import { define } from 'be-kit/core.js';
import { servePage, streamPage } from '../../support/pages.js';
import { attach, until } from '../support.js';

export const SHOWN = `<template be-switched='{if: true}'><p>shown</p></template>`;

/** Defines a behavior that only records what the registry does with it. */
export function defineProbe(name) {
  const probe = { live: new Map(), log: [] };
  define({
    name,
    connect(context, options) {
      const { element } = context;
      if (probe.live.has(element)) throw new Error('connected twice');
      probe.live.set(element, options);
      probe.log.push('connect');
      context.onRelease(() => {
        probe.live.delete(element);
        probe.log.push('release');
      });
    },
  });
  beforeEach(() => (probe.log.length = 0));
  return probe;
}

export function createHost(html, properties = {}, mode = 'open') {
  const host = Object.assign(document.createElement('div'), properties);
  const root = host.attachShadow({ mode });
  root.innerHTML = html;
  return { host, root };
}

const HEAD = `<!doctype html><script>
  errors = [];
  addEventListener('be-error', (event) => errors.push(event.detail.message));
  addEventListener('error', (event) => errors.push(event.message));
</script><body>`;

function openFrame(src) {
  const frame = attach(Object.assign(document.createElement('iframe'), { src }));
  return { frame, loaded: new Promise((resolve) => frame.addEventListener('load', resolve)) };
}

/** Resolves to the window of a loaded page. Its `errors` lists what went wrong there. */
export async function openPage(html, headers) {
  const { frame, loaded } = openFrame(await servePage(HEAD + html, headers));
  await loaded;
  return frame.contentWindow;
}

/** Opens a page that arrives piece by piece. `write` resolves once `hasArrived` holds. */
export async function openStream() {
  const stream = await streamPage();
  await stream.write(`${HEAD}<p id=start>${'Loading. '.repeat(200)}</p>`);
  const { frame, loaded } = openFrame(stream.url);
  await until(() => frame.contentDocument?.getElementById('start'));
  const page = frame.contentWindow;
  return {
    page,
    load: (entry) => page.eval(`import('/lib/${entry}')`),
    async write(chunk, hasArrived) {
      await stream.write(chunk);
      const arrival = () => until(() => hasArrived(page.document));
      // On rare runs Firefox has left a chunk unparsed. More input gives its parser another turn.
      await arrival().catch(() => stream.write(' ').then(arrival));
    },
    async end(chunk) {
      await stream.end(chunk);
      await loaded;
    },
  };
}
