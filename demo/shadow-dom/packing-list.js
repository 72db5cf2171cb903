import { LitElement, html } from 'lit';
import 'be-kit';
import 'be-kit/lit.js';

class PackingList extends LitElement {
  static properties = { trip: {}, things: { attribute: false } };

  constructor() {
    super();
    this.things = ['Map', 'Raincoat', 'Flask'];
  }

  render() {
    return html`
      <link rel="stylesheet" href="packing-list.css" />
      <be-hive></be-hive>
      <h3>${this.trip}: ${this.things.length} to pack</h3>
      <label>Trip <input be-bound="trip" /></label>
      <ul>
        <template be-repeated="{list: 'things', key: '.', render: 'row'}"></template>
      </ul>
      <template be-switched="!things.length">
        <p class="note">All packed.</p>
      </template>
    `;
  }

  row(thing) {
    return html`<li><button @click=${() => this.pack(thing)}>Pack ${thing}</button></li>`;
  }

  pack(thing) {
    this.things = this.things.filter((other) => other !== thing);
  }
}

customElements.define('packing-list', PackingList);
