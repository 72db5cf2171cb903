import { html, nothing, render } from '/node_modules/lit-html/lit-html.js';
import { offer } from '../harness.js';
import { steps } from './steps.js';

class DetailsCard extends HTMLElement {
  #label = '';
  #isOpen = false;
  #isRenderQueued = false;

  constructor() {
    super();
    this.attachShadow({ mode: 'open' });
  }

  get label() {
    return this.#label;
  }

  set label(label) {
    this.#label = label;
    this.#queueRender();
  }

  get isOpen() {
    return this.#isOpen;
  }

  set isOpen(isOpen) {
    this.#isOpen = isOpen;
    this.#queueRender();
  }

  toggle() {
    this.isOpen = !this.isOpen;
  }

  #queueRender() {
    if (this.#isRenderQueued) return;
    this.#isRenderQueued = true;
    queueMicrotask(() => this.#render());
  }

  #render() {
    this.#isRenderQueued = false;
    const content = html`
      <span>${this.label}</span>
      <button @click=${this.toggle}>Toggle</button>
      ${this.isOpen ? html`<p>Details</p>` : nothing}
    `;
    render(content, this.shadowRoot, { host: this });
  }
}

customElements.define('details-card', DetailsCard);
offer(steps);
