import '/dist/be-kit.min.js';
import { offer } from '../harness.js';
import { steps } from './steps.js';

const template = document.querySelector('template');

class DetailsCard extends HTMLElement {
  label = '';
  isOpen = false;

  constructor() {
    super();
    this.attachShadow({ mode: 'open' }).append(template.content.cloneNode(true));
  }

  toggle() {
    this.isOpen = !this.isOpen;
  }
}

customElements.define('details-card', DetailsCard);
offer(steps);
