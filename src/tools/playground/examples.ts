import type { Sketch } from './sketch.js';

export interface Example extends Sketch {
  title: string;
}

const MARKUP_BY_TITLE = {
  Counter: `<div be-scoped="{count: 0, goal: 3}">
  <button be-noticed="count++">Add one</button>
  <p>Count: <output be-observant="count"></output></p>

  <p be-switched="count >= goal" class="note">Goal reached.</p>
  <p be-switched="else">Keep going.</p>
</div>
`,

  'Conditional form': `<form>
  <label>
    <input type="checkbox" name="deliver"> Deliver it
  </label>
  <label be-switched="@deliver">
    Street <input name="street" required>
  </label>

  <label>
    Crates <input type="number" name="crates" value="2">
  </label>
  <p>Total: $<output be-observant="@crates * 15"></output></p>
  <button>Order</button>
</form>
`,

  List: `<div be-scoped="{
  shown: 2,
  services: [
    {name: 'Billing', team: 'Payments', up: true},
    {name: 'Search', team: 'Platform', up: false},
    {name: 'Mail', team: 'Support', up: true},
  ],
}">
  <label>
    Rows <input type="range" min="1" max="3" be-bound="shown">
  </label>

  <ul>
    <li be-repeated="service of services.slice(0, shown)">
      <b be-observant="service.name"></b>
      run by <span be-observant="service.team"></span>
      <template be-switched="!service.up">
        <mark>down</mark>
      </template>
    </li>
  </ul>
</div>
`,

  'Two-way binding': `<div be-scoped="{name: 'Lighthouse', visibility: 'private'}">
  <label>Name <input be-bound="name"></label>
  <label>
    Visibility
    <select be-bound="visibility">
      <option>private</option>
      <option>public</option>
    </select>
  </label>

  <p class="note">
    <b be-observant="name"></b> is
    <span be-observant="visibility"></span>.
  </p>
</div>
`,

  'Select all': `<label><input type="checkbox" be-consensual> <b>All regions</b></label>

<label><input type="checkbox" be-consensual-member checked> North</label>
<label><input type="checkbox" be-consensual-member> East</label>
<label><input type="checkbox" be-consensual-member> South</label>
`,

  'Search and highlight': `<label>Find <input name="query" value="tide"></label>

<p be-observant="of @query and assign to $0+beSearching:forText">
  The harbor opens at high tide. Tide tables hang by the
  gate, and the ferry waits when the water is low.
</p>
`,

  'Custom element': `<template be-definitive="{config: {
  tagName: 'vote-button',
  propDefaults: {option: '', votes: 0},
  noshadow: true,
}}">
  <button be-noticed="votes++">
    <span be-observant="option"></span>:
    <b be-observant="votes"></b>
  </button>
</template>

<vote-button option="Tabs" votes="3"></vote-button>
<vote-button option="Spaces"></vote-button>
`,

  'Mistakes to fix': `<label><input type="checkbox" name="agree"> I agree</label>

<template be-swiched="@agree">
  <p>Thank you.</p>
</template>

<button be-observant="disabled: !@agree title: @agree">
  Continue
</button>
`,
};

export const EXAMPLES: Example[] = Object.entries(MARKUP_BY_TITLE).map(([title, markup]) => ({
  title,
  markup,
  state: '',
}));
