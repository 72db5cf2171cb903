/** Markup that ties each behavior to things that outlive it. `SOURCES` stays in the page. */
export const SOURCES = `<input name=query value=a><input type=radio name=size value=s checked>
  <input type=checkbox be-consensual-member><span itemprop=note>note</span>
  <template be-definitive='{config: {tagName: "leak-card", propDefaults: {team: {}}, transform: {p: ["", "team.name"], b: [{}, {click: "save"}]}}}'>
    <p></p><b></b><i be-observant='of team.name'></i>
  </template>
  <template be-definitive=leak-plain><i be-observant='of id'></i></template>`;

export const SAMPLES = {
  'be-switched': `<template be-switched='{if: "team.name", ifMediaMatches: "all"}'><input be-observant='of count'></template>
    <template be-switched='{else: true, if: "@query"}'><p></p></template>
    <template be-switched='{if: true, lazyDisplay: true}'><p></p></template>`,
  'be-observant': `<p be-observant='{title: "team.name", lang: "@query", slot: "@size", id: "|note"}'></p>
    <select be-observant='of count'><option>1</option></select>
    <never-defined be-observant='{value: "count", state: {owo: "visualViewport", on: "resize", vft: "width"}}'></never-defined>`,
  'be-noticed': `<button be-noticed='{click: "save", "value:onSet": "save", keyup: {fn: "save", listenTo: "window", debounce: 10},
    keydown: {fn: "save", listenTo: "document"}, pointerdown: {fn: "save", listenTo: "outside"}}'></button>`,
  'be-repeated': `<template be-repeated='{list: "teams", key: "name", transform: {b: [{title: "name"}, {click: "save"}]}}'>
    <b></b><template be-switched='{if: "count"}'><i be-observant='of $item.name'></i></template></template>`,
  'be-consensual': `<input type=checkbox be-consensual><input type=checkbox be-consensual-member>`,
  'be-bound': `<input be-bound=team.name><input type=radio name=size value=m be-bound=size><select be-bound=count><option>1</option></select>`,
  'be-searching': `<p be-observant='of @query and assign to $0+beSearching:forText'>banana</p><p be-searching='{forText: "a"}'>banana</p>`,
  'be-definitive': `<leak-card be-observant='{team: "team"}'></leak-card><leak-plain></leak-plain>`,
  'be-scoped': `<div be-scoped="{open: true, tags: ['a']}" be-noticed="tags.push(count)"><p be-repeated="t of tags" be-observant="t + team.name"></p>
    <input be-switched="open" be-bound="title"></div><p be-scoped="never-defined" be-observant="count"></p>`,
  'be-computed': `<p be-computed="double: count * 2, long: double + @query.length" be-observant="long"></p>`,
  'be-persistent': `<p be-scoped="{kept: [1]}" be-persistent="kept" be-observant="kept"></p>`,
  'be-sharing': `<p itemscope be-sharing><b itemprop=count></b></p>`,
  'short forms': `<p be-repeated="(t, i) of teams.filter(t => t.name), transition: true" be-switched="count && @query.length">
    <input be-bound="teams[i].name, debounce: 10"><b be-observant="t.name + '!', class.on: !#absent"></b></p>
    <input be-switched="!count" be-noticed="count++, keydown.escape.window.throttle: count--">
    <never-defined be-noticed="save()" be-observant="title: !$el.state"></never-defined>`,
};

export const ALL_SAMPLES = Object.values(SAMPLES).join('');

export function createState() {
  return {
    count: 1,
    size: 's',
    team: { name: 'Ops' },
    teams: [{ name: 'Ops' }, { name: 'Web' }],
    save() {},
  };
}
