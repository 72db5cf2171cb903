import { type TemplateResult, html, nothing } from 'lit-html';
import { isElement } from '../../core/dom/index.js';
import type { BehaviorView } from '../../core/inspection/index.js';
import type { Entry } from './entries.js';
import type { LoggedError } from './error-log.js';
import { hostsAround, labelOf, preview, shorten } from './format.js';
import { scrollTo } from './highlight.js';
import { type BindingState, bindingsOf } from './library.js';
import { stateView } from './state-view.js';

/** Says which elements the pointer or the focus is on. */
export type Point = (elements: Element[]) => void;

export function entryView(
  { element, uses, errors }: Entry,
  point: Point,
  render: () => void,
): TemplateResult {
  const label = labelOf(element);
  const hosts = hostsAround(element).map((host) => `${labelOf(host)} › `);
  const onEnter = () => point([element]);
  const onLeave = () => point([]);
  return html`<li
    class="entry"
    @mouseenter=${onEnter}
    @mouseleave=${onLeave}
    @focusin=${onEnter}
    @focusout=${onLeave}
  >
    <div class="heading">
      <button class="name" title="Scroll to this element" @click=${() => scrollTo(element)}>
        <span class="hosts">${hosts}</span>${label}
      </button>
      <button aria-label="Log ${label} to the console" @click=${() => console.log(element)}>
        Log
      </button>
    </div>
    ${uses.map(useView)} ${stateView(element, render)} ${errors.map(errorView)}
  </li>`;
}

function useView(use: BehaviorView): TemplateResult {
  const { name, attribute, text, enhanceOptions } = use;
  const bindings = bindingsOf(use);
  return html`<p class="use">
      <b>${attribute ?? name}</b> ${shorten(text, 240)}
      ${enhanceOptions === undefined ? nothing : html`<i>from script:</i> ${preview(enhanceOptions)}`}
    </p>
    ${bindings.length ? html`<dl>${bindings.map(bindingView)}</dl>` : nothing}`;
}

function bindingView(binding: BindingState): TemplateResult {
  const { label, origin, status, nodes } = binding;
  const source = nodes.find(isElement);
  return html`<div class="binding ${status}">
    <dt>
      ${label ? html`<b>${label}</b> ← ` : nothing}${origin}
      ${source ? html`<span class="source-name">${`<${labelOf(source)}>`}</span>` : nothing}
    </dt>
    <dd>${valueText(binding)}</dd>
  </div>`;
}

function valueText({ status, value }: BindingState): string {
  if (status === 'unresolved') return 'source not found';
  if (status === 'paused') return 'paused while hidden';
  if (status !== 'waiting') return preview(value);
  // A conversion such as `not` gives a result before the source has given anything.
  return value === undefined ? 'no value yet' : `${preview(value)} (no value yet)`;
}

function errorView({ behavior, code, message, times }: LoggedError): TemplateResult {
  // The development build puts an excerpt, with a caret, on lines of its own.
  const [cause = '', ...excerpt] = message.split('\n');
  return html`<div class="error">
    <b>${code}</b> ${behavior}: ${shorten(cause, 400)}${times > 1 ? ` (${times} times)` : ''}
    ${excerpt.length ? html`<pre>${excerpt.join('\n')}</pre>` : nothing}
  </div>`;
}
