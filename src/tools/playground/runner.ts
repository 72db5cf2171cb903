// The script of the sandboxed frame: the development build, and one piece of markup.
import '../warnings/install.js';
import { settled } from '../../be-kit.js';
import type { FromFrame, Job, Notice } from './protocol.js';

declare const trustedTypes: { createPolicy<Rules>(name: string, rules: Rules): Rules } | undefined;

// Markup may come from anyone's link, so it is taken only where it has no origin to act for.
if (origin === 'null' && parent !== window) {
  addEventListener('message', function onJob({ source, data }: MessageEvent<Job>) {
    if (source !== parent) return;
    removeEventListener('message', onJob);
    void run(data);
  });
  addEventListener('load', () => send('ready'));
}

function send(message: FromFrame): void {
  parent.postMessage(message, '*');
}

function notify(severity: Notice['severity'], message: string): void {
  send({ severity, message });
}

async function run({ markup, state, inspects }: Job): Promise<void> {
  forwardProblems();
  holdNavigation();
  if (inspects) await import('../../inspect.js');
  const host = document.body;
  // Defined, not assigned, so that a name such as `title` or `hidden` is only data.
  for (const [name, value] of Object.entries(state)) {
    Object.defineProperty(host, name, { value, writable: true, configurable: true });
  }
  const rules = { createHTML: (text: string) => text };
  const policy =
    typeof trustedTypes === 'undefined' ? rules : trustedTypes.createPolicy('playground', rules);
  // Unlike `innerHTML`, this attaches declarative shadow roots.
  host.setHTMLUnsafe(policy.createHTML(markup));
  if (host.querySelector('script'))
    notify('note', 'Scripts do not run here. Use be-scoped or be-definitive.');
  await settled();
  send('shown');
}

function forwardProblems(): void {
  const onError = (event: WindowEventMap['be-error']) => {
    event.preventDefault();
    const { code, message } = event.detail;
    // The excerpt under a syntax error needs a fixed-width font.
    send({ severity: 'error', code, message: message.replace(/^[\d ]+\|.*\n/gm, '') });
  };
  addEventListener('be-error', onError, true);
  addEventListener('securitypolicyviolation', ({ effectiveDirective, blockedURI }) =>
    notify('warning', `The frame's security policy blocked ${blockedURI} (${effectiveDirective}).`),
  );
  // Development warnings have no event.
  const { warn } = console;
  console.warn = (...values: unknown[]) => {
    notify('warning', String(values[0]));
    warn(...values);
  };
}

/** Leaving would end the sketch, so the frame says what would have happened. */
function holdNavigation(): void {
  const onSubmit = (event: SubmitEvent) => {
    const form = event.target as HTMLFormElement;
    if (event.defaultPrevented || form.method === 'dialog') return;
    event.preventDefault();
    const fields = [...new FormData(form, event.submitter)].map(
      ([name, value]) => `${name}=${typeof value === 'string' ? value : value.name}`,
    );
    notify('note', `The form would send: ${fields.join(', ') || 'no fields'}`);
  };
  addEventListener('submit', onSubmit);
  addEventListener('click', (event) => {
    const link = event.composedPath().find((target) => target instanceof HTMLAnchorElement);
    const address = link?.getAttribute('href');
    if (event.defaultPrevented || address == null || address.startsWith('#')) return;
    event.preventDefault();
    notify('note', `The link would open: ${address}`);
  });
}
