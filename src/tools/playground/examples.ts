import type { Sketch } from './sketch.js';

export interface Example extends Sketch {
  title: string;
}

export const EXAMPLES: Example[] = [
  {
    title: 'Counter',
    state: '{count: 0, goal: 3}',
    markup: `<button be-noticed="{
  click: {prop: 'count', plusEq: true, val: 1},
}">Add one</button>

<p>Count: <output be-observant="of count"></output></p>

<template be-switched="{lhs: 'count', op: '>=', rhs: 'goal'}">
  <p class="note">Goal reached.</p>
</template>
<template be-switched="{else: true}">
  <p>Keep going.</p>
</template>
`,
  },
  {
    title: 'Conditional form',
    state: '',
    markup: `<form>
  <label>
    <input type="checkbox" name="deliver"> Deliver it
  </label>

  <template be-switched="{if: '@deliver'}">
    <label>Street <input name="street" required></label>
  </template>

  <label>
    Crates <input type="number" name="crates" value="2">
  </label>
  <p>Total: $<output be-observant="of @crates * 15"></output></p>
  <button>Order</button>
</form>
`,
  },
  {
    title: 'List',
    state: `{
  shown: 2,
  services: [
    {name: 'Billing', team: 'Payments', up: true},
    {name: 'Search', team: 'Platform', up: false},
    {name: 'Mail', team: 'Support', up: true},
  ],
}`,
    markup: `<label>
  Rows <input type="range" min="1" max="3" be-bound="shown">
</label>

<ul>
  <template be-repeated="{
    list: 'services',
    key: 'name',
    uBound: 'shown - 1',
    transform: {b: 'name', span: ['run by ', 'team']},
  }">
    <li>
      <b></b> <span></span>
      <template be-switched="{if: 'not $item.up'}">
        <mark>down</mark>
      </template>
    </li>
  </template>
</ul>
`,
  },
  {
    title: 'Two-way binding',
    state: "{project: {name: 'Lighthouse', visibility: 'private'}}",
    markup: `<label>Name <input be-bound="project.name"></label>
<label>
  Visibility
  <select be-bound="project.visibility">
    <option>private</option>
    <option>public</option>
  </select>
</label>

<p class="note">
  <b be-observant="of project.name"></b> is
  <span be-observant="of project.visibility"></span>.
</p>
`,
  },
  {
    title: 'Select all',
    state: '',
    markup: `<label><input type="checkbox" be-consensual> <b>All regions</b></label>

<label><input type="checkbox" be-consensual-member checked> North</label>
<label><input type="checkbox" be-consensual-member> East</label>
<label><input type="checkbox" be-consensual-member> South</label>
`,
  },
  {
    title: 'Search and highlight',
    state: '',
    markup: `<label>Find <input name="query" value="tide"></label>

<p be-observant="of @query and assign to $0+beSearching:forText">
  The harbor opens at high tide. Tide tables hang by the
  gate, and the ferry waits when the water is low.
</p>
`,
  },
  {
    title: 'Custom element',
    state: '',
    markup: `<template be-definitive="{config: {
  tagName: 'vote-button',
  propDefaults: {option: '', votes: 0},
  transform: {span: 'option', b: 'votes'},
  noshadow: true,
}}">
  <button be-noticed="{
    click: {prop: 'votes', plusEq: true, val: 1},
  }"><span></span>: <b></b></button>
</template>

<vote-button option="Tabs" votes="3"></vote-button>
<vote-button option="Spaces"></vote-button>
`,
  },
  {
    title: 'Mistakes to fix',
    state: '',
    markup: `<label><input type="checkbox" name="agree"> I agree</label>

<template be-swiched="{if: '@agree'}">
  <p>Thank you.</p>
</template>

<button be-observant="{disabled: 'not @agree' title: '@agree'}">
  Continue
</button>
`,
  },
];
