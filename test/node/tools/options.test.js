import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import {
  assertClean,
  assertFinds,
  checkHtml,
  noticed,
  observant,
  repeated,
  switched,
} from './support.js';

describe('the checker on options', () => {
  it('names the nearest option, at any depth', () => {
    for (const [html, meant] of [
      [switched('{▸minmem: true}'), 'minMem'],
      [switched('{▸fi: true}'), 'if'],
      [switched('{lhs: 1, ▸rsh: 2}'), 'rhs'],
      [switched('{if: {▸obsrve: "a"}}'), 'observe'],
      [observant('[{a: "b"}, {c: {fire: {type: "d", ▸int: {}}}}]'), 'init'],
      [observant('{▸"$0+beSearching:forTxt": "a"}'), 'forText'],
      [observant('of a. ▸of b and assign to $0+beSearching:forTxt'), 'forText'],
      [noticed('{click: ["a", {fn: "b", ▸"prevent-default": true}]}'), 'preventDefault'],
      [repeated('{transform: {a: [null, {click: {▸fnn: "b"}}]}}'), 'fn'],
      [`<input be-consensual='{▸whithin: "a"}'>`, 'within'],
      [`<a-b be-definitive='{config: {▸tagname: "a-b"}}'></a-b>`, 'tagName'],
      [`<be-hive overrides='{"be-bound": {▸blok: true}}'></be-hive>`, 'block'],
    ])
      assertFinds(html, 'unknown-option', new RegExp(`Did you mean "${meant}"`));
  });

  it('lists the options when none is near', () => {
    assertFinds(
      `<p be-searching='{▸constructor: 1}'></p>`,
      'unknown-option',
      /are forText, caseSensitive\./,
    );
  });

  it('finds wrong types', () => {
    assertFinds(switched('{minMem: ▸"false"}'), 'wrong-type', /Write false without quotes/);
    assertFinds(switched('{displayDelay: ▸"2s"}'), 'wrong-type', /must be a number.*Milliseconds/);
    assertFinds(switched('{displayDelay: ▸"20"}'), 'wrong-type', /Write 20 without/, 'warning');
    assertFinds(switched('▸[]'), 'wrong-type', /must be an object, not an array/);
    assertFinds(switched('{if: {of: ▸["closest"]}}'), 'wrong-type', /takes 2 items, not 1/);
    assertFinds(noticed('{click: ["a", ▸3]}'), 'wrong-type', /item 2 of "click"/);
  });

  it('finds wrong operators and other choices', () => {
    assertFinds(switched('{lhs: 1, op: ▸"=", rhs: 2}'), 'bad-option', /Did you mean "==="/);
    assertFinds(switched('{lhs: 1, op: ▸"=>", rhs: 2}'), 'bad-option', /Did you mean ">="/);
    assertFinds(observant('{a: {as: ▸"clas"}}'), 'bad-option', /Did you mean "class"/);
    assertFinds(
      noticed('{a: {fn: "b", listenTo: ▸"body"}}'),
      'bad-option',
      /window document outside/,
    );
  });

  it('finds what the behaviors refuse to compile', () => {
    assertFinds(switched('▸{lhs: "a"}'), 'bad-option', /both lhs and rhs/);
    assertFinds(repeated('▸{render: "a", transform: {}}'), 'bad-option', /not both/);
    assertFinds(noticed('{input: "a", click: ▸{val: 1}}'), 'bad-option', /"click" needs prop/);
    assertFinds('<template be-definitive=▸card></template>', 'bad-option', /dash/);
    assertFinds('<input be-bound="▸@other">', 'bad-binding', /path on the host/);
  });

  it('points at the bad sentence or phrase', () => {
    assertFinds(observant('of a.\n  ▸from b.'), 'bad-binding', /must begin with "of"/);
    assertFinds(observant(' ▸of a and assign to'), 'bad-binding', /one target/);
    assertFinds(switched('{if: "a && ▸* b"}'), 'bad-binding', /expected a value/);
    assertClean(observant('of not / is open. Of @age - 1.5 and assign to dataset:age. of # a b.'));
  });

  it('finds bad selectors', () => {
    assertFinds(observant('{a: {o: ▸"[data-id=1]"}}'), 'bad-selector', /Quote attribute values/);
    assertFinds(repeated('{transform: {▸"td,": "a"}}'), 'bad-selector', /"td,"/);
    assertFinds('<be-bound upgrade="▸#1"></be-bound>', 'bad-selector', /"#1"/);
  });

  it('finds refused targets', () => {
    for (const html of [
      observant('{▸onclick: "a"}'),
      observant('{▸onanything: {vft: "a", as: "str-attr"}}'),
      observant('{▸innerHTML: "@field"}'),
      observant('{▸srcdoc: {val: "text"}}'),
      observant('{▸href: {val: " Java\\nScript:void 0"}}'),
      observant('{▸"constructor.name": "a"}'),
      observant('{▸"ownerDocument.title": "a"}'),
      observant('{title: ▸"a.__proto__"}'),
      observant('▸of @a and assign to outer HTML'),
      '<script be-observant="▸of code"></script>',
      noticed('{click: {prop: ▸"innerHTML", val: "text"}}'),
      repeated('{transform: {a: [{}, {}, {▸onclick: "b"}]}}'),
      repeated('{transform: {a: {▸innerHTML: ["text", "b"]}}}'),
    ])
      assertFinds(html, 'refused', /refused|TrustedHTML/);
    assertClean(observant('{online: "a", onclick: {vft: "b", as: "class"}, href: "c"}'));
  });

  it('only warns where a script may make it right', () => {
    assertFinds(observant('{▸innerHTML: "trusted"}'), 'refused', /TrustedHTML/, 'warning');
    assertFinds(
      noticed('{click: {toSelf: true, fn: ▸"remove"}}'),
      'refused',
      /showModal/,
      'warning',
    );
    assertFinds(noticed('{▸onClick: "go"}'), 'bad-option', /Did you mean "click"/, 'warning');
  });

  it('reports all the mistakes of an attribute, in order', () => {
    const problems = checkHtml(switched('{minMen: true, if: "a b!", lazyDelay: []}'));
    assert.deepEqual(
      problems.map(({ code }) => code),
      ['unknown-option', 'bad-binding', 'wrong-type'],
    );
  });
});
