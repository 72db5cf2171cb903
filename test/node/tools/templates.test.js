// Each sample is written as a real file would be. A `▸` marks each mistake, and nothing else may be reported.
import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import fc from 'fast-check';
import { loadModule } from '../../../scripts/build/load-module.mjs';

const { checkTemplate, ENDINGS } = await loadModule(
  'src/tools/checker/check.ts',
  'src/tools/checker/templates/languages.ts',
);

const BAD = `<template be-switched="{▸iff: 'a'}"></template>`;
/** The same mistake, where it must not be looked for. */
const HIDDEN = BAD.replace('▸', '');
const IF = '<template be-switched="open"></template>';
const ELSE = '<template be-switched="else"></template>';
const LONE_ELSE = ELSE.replace('be-', '▸be-');

const samples = [];

/** `´` stands for a backtick, and `§` for a dollar sign that is followed by a brace. */
function reads(what, file, skippedValues, sample) {
  const marked = sample.replaceAll('´', '`').replaceAll('§', '$');
  samples.push({ file, text: marked.replaceAll('▸', '') });
  it(`reads ${what}`, () => {
    const expected = marked
      .split('\n')
      .flatMap((line, row) =>
        [...line.matchAll(/▸/g)].map(({ index }, count) => `${row + 1}:${index - count + 1}`),
      );
    for (const ending of ['\n', '\r\n']) {
      const outcome = checkTemplate(marked.replaceAll('▸', '').replaceAll('\n', ending), { file });
      assert.deepEqual(
        outcome.problems.map(({ line, column }) => `${line}:${column}`),
        expected,
        JSON.stringify({ expected, ...outcome }, undefined, 2),
      );
      assert.equal(outcome.skippedValues, skippedValues);
    }
  });
}

describe('the checker on Blade', () => {
  reads(
    'output, directives and comments',
    'orders.blade.php',
    6,
    `@extends('layouts.app', ['title' => "Orders :)"])
@php
  $note = '${HIDDEN}';
@endphp
@section('content')
  {{-- Don't show yet: ${HIDDEN} {{ $x }} --}}
  <div be-scoped='@json(['open' => in_array($id, old('ids', [])), 'label' => ')'])'></div>
  <div be-scoped="{{ Js::from(['a' => "b"]) }}" be-noticed="{click: ▸1}"></div>
  <div be-scoped='{rows: {!! $rows->toJson() !!}}'></div>
  <div be-scoped="{a: 1 @if ($n > 1), b: 2 @else , c: 3 @endif}"></div>
  <div be-scoped="{a: 1 @admin , b: 2 @endadmin}"></div>
  <div be-scoped="{price: @money($order->total)}"></div>
  <input @class(['big' => $n > 1]) @disabled($a->b) be-noticed="{input: ▸1}">
  <p @if($a->b) be-switched="{if: 'a'}" @else be-switched="{▸iff: 'b'}" @endif></p>
  @foreach ($orders as $order) ${BAD} @endforeach
  <p>Ask @support (it's free), or mail help@example.com. ${BAD}</p>
@endsection`,
  );

  reads(
    'our own @name, also where Blade has an escape',
    'form.blade.php',
    0,
    `<p be-switched="@agree" be-observant="@q.trim() || @end"></p>
<p be-observant="@q.trim() + ▸* @endDate"></p>
<p be-switched="{if: '@checked', ▸minMen: true}"></p>
<p be-switched="{if: '@@empty', {{-- why --}} ▸minMen: true}"></p>
<button @click="open = true" be-noticed="{click: ▸1}"></button>`,
  );

  reads(
    'components, and what is left to the browser',
    'card.blade.php',
    2,
    `<x-forms.input :value="$a->b > 1" :be-bound="$field" be-bound />
<flux:input be-bound="email" be-noticed="{input: ▸1}" />
<x-table><tr be-repeated="{▸lst: 'rows'}"><td></td></tr></x-table>
<x-first-branch />${ELSE}
<p be-observant="of @{{ name }}"></p>
@verbatim
  <p be-observant="of {{ name }}"></p> <p be-switched="{if: '@else', ▸minMen: true}"></p>
@endverbatim`,
  );
});

describe('the checker on Razor', () => {
  reads(
    'expressions, escapes and comments',
    'Index.cshtml',
    6,
    `@page "/orders/{id:int}"
@model Dictionary<string, List<Title>>
@inject IOptions<Script> Options
@* Not yet: ${HIDDEN} *@
<p be-observant="@Model.Rows[0]?.Name("a", ')')" be-noticed="{click: ▸1}"></p>
<p be-scoped="@(Json.Of<List<int>>(n > 1 ? "a" : "b"))"></p>
<p be-scoped='{rows: @await Rows.LoadAsync("it's")}'></p>
<p be-scoped=@state be-switched="@agree"></p>
<p be-switched="{if: 'a'@if (keeps) {<text>, minMem: true</text>}}"></p>
<p be-switched="{lhs: '@@a * @@b', @* why *@ rhs: 1, ▸minMen: true}"></p>
<p be-observant="@@q.trim() + ▸* 2"></p>
<p be-switched="{lhs: 'a', rhsVal: 'help@example.com', ▸minMen: true}"></p>
<input asp-for="Email" be-bound>
<style>@@media print { p { color: red } }</style>
@section Scripts { ${BAD} }`,
  );

  reads(
    'blocks of code with markup in them',
    'List.cshtml',
    0,
    `@{
  var titles = new List<Title>(); // it's <textarea>
  var note = @"${HIDDEN.replaceAll('"', '""')} \\";
  var size = n switch { < 5 => '}', _ => '"' };
  /* ${HIDDEN} */
  <div><div>It's { here</div>${BAD}</div>
  Func<dynamic, object> row = @<b be-noticed="{click: ▸1}">@item</b>;
  var other = new List<Textarea>();
}
@if (a < b && c.Any(d => d > 1))
{
  ${IF}<hr>${LONE_ELSE}
}
else if (e) { @:It's plain ${BAD}
} else {
  @foreach (var row in Rows<Style>()) { @row.Name <input be-noticed="{input: ▸1}"> }
  <script>if (a<b) { say('it'); }</script>
  var last = new List<Title>();
}
@switch (kind) { case 1: ${BAD} break; }
@using (Html.BeginForm()) { ${BAD} }
@functions { string Wrap() => "${HIDDEN.replaceAll('"', '\\"')}"; }
${BAD}`,
  );

  reads(
    'components',
    'Form.razor',
    0,
    `<InputText @bind-Value="Name" be-bound="name" />
<Title>${BAD}</Title>
<button @onclick="() => Pick("a > b")" be-noticed="{click: ▸1}"></button>
@code { List<Textarea> all = new(); }
<p ▸be-bound="name"></p>`,
  );
});

describe('the checker on Twig and its kin', () => {
  for (const file of ['list.html.twig', 'list.j2', 'list.njk', 'list.liquid', 'django.html'])
    reads(
      `statements and comments in ${file}`,
      file,
      4,
      `{% extends "base.html" %}
{#- It's off:
  ${HIDDEN} -#}
{% comment "why" %} ${HIDDEN} {% endcomment %}
{% set hint = '%} ${HIDDEN.replaceAll("'", '')}' %}
<div{{ attributes }} be-scoped='{{ {a: {b: 1}}|merge(more)|e('html_attr') }}' be-noticed="{a: ▸1}"></div>
<p be-observant="of {{ "}}" ~ name }}"></p>
<p {{ on ? 'be-switched="{iff: 1}"' : '' }}></p>
<p be-switched="{if: 'a', {# why #} ▸minMen: true}"></p>
<p {% if a > 1 %}be-switched="{▸iff: 'a'}"{% else %}be-switched="{▸iff: 'b'}"{% endif %}></p>
<p {% if a %}hidden{% else %}▸be-claok{% endif %} ▸be-swiched="{{ a }}" be-{{ b }}="c"></p>
<{{ tag }} be-bound="a" be-noticed="{a: ▸1}"></{{ tag }}>
<div be-sharing {{ more }}></div>
<div {% if a %}be-scoped="{one: 1}"{% else %}be-scoped="{two: 2}"{% endif %}><p be-observant="one"></p></div>
<div>${IF}<hr>{# no branch #}${LONE_ELSE}</div>
{% raw %}{# ${BAD} #} <p be-observant="{{ a }}"></p>{% endraw %}
<p be-scoped="{a: 1{% if b %}, b: 2{% endif %}}"></p>`,
    );
});

describe('the checker on Go and Handlebars', () => {
  for (const file of ['page.tmpl', 'page.gohtml', 'hugo.html'])
    reads(
      `actions in ${file}`,
      file,
      3,
      `{{define "row"}}
{{/* Don't: ${HIDDEN} {{.Old}} */}}
{{- /* ${HIDDEN} */ -}}
<p be-observant="of {{index .Names "first" | printf "%s}}"}}" be-noticed="{a: ▸1}"></p>
<p be-observant="{{printf ´"%s'´ .Name}}"></p>
<p be-scoped="{ {{range $i, $e := .All}}{{$e}}: 1,{{end}} }"></p>
<p {{if eq .Kind '"'}}be-switched="@a"{{else}}be-switched="{▸iff: 'a'}"{{end}}></p>
{{end}}`,
    );

  reads(
    'Handlebars',
    'row.hbs',
    2,
    `{{! it's off: <p be-bound="a"> }}
{{!-- ${HIDDEN} {{old}} --}}
{{~!-- ${HIDDEN} --~}}
{{> field be-bound="{" label="a > b"}}
<p be-scoped='{rows: {{{json rows}}}}' be-noticed="{a: ▸1}"></p>
<p be-observant="{{lookup names "first"}}"></p>
<p be-switched="{if: 'a', {{! why }} ▸minMen: true}"></p>
<p {{#if a}}be-switched="@a"{{else}}be-switched="{▸iff: 'a'}"{{/if}}></p>`,
  );
});

describe('the checker on PHP, ERB, EJS and JSP', () => {
  reads(
    'PHP',
    'view.phtml',
    2,
    `<?php
// It's a view.
echo '<?xml version="1.0"?> <p be-bound="a">';
/* ?> ${HIDDEN} */
$mail = <<<HTML
  It's ?> ${HIDDEN}
  HTML;
# The end ?>${BAD}
<p be-scoped='<?= json_encode($a['b']) ?>' be-noticed="{a: ▸1}"></p>
<p be-observant="<? echo $a->b ?>"></p>
<p <?php if ($a > 1): ?>be-switched="@a"<?php else: ?>be-switched="{▸iff: 'a'}"<?php endif ?>></p>
<?php echo '<p be-bound="a">';`,
  );

  for (const file of ['show.html.erb', 'show.ejs'])
    reads(
      file,
      file,
      1,
      `<%# It's off: ${HIDDEN} %>
<p be-scoped='<%= rows.to_json(only: ['a']) -%>' be-noticed="{a: ▸1}"></p>
<p be-switched="{if: 'a', <%# why %> ▸minMen: true}"></p>
<p <% if a > 1 %>be-switched="@a"<% else %>be-switched="{▸iff: 'a'}"<% end %>></p>`,
    );

  reads(
    'JSP',
    'cart.jsp',
    1,
    `<%-- <%= old %> ${HIDDEN} --%>
<p be-scoped="{n: §{cart["size"] > 1 ? '}' : 0}}"></p>
<form:input path="name" be-bound /><c:if test="§{a > 1}">${BAD}</c:if>`,
  );
});

describe('the checker on JSX and Astro', () => {
  for (const file of ['Cart.jsx', 'Cart.tsx'])
    reads(
      file,
      file,
      3,
      `// Not this: ${HIDDEN}
/* nor ${HIDDEN} */
const text = '<p be-bound="a">', long = ´${HIDDEN} §{´<p be-bound="a">´}´;
const isPlain = (name) => !/['´<]/.test(name) && a / b < c / d && i<n;
export default function Cart({ rows, ...rest }) {
  return (
    <>
      {/* ${HIDDEN} */}
      <p>It's // no comment: <a be-noticed="{click: ▸1}">see</a></p>
      <button onClick={() => { if (a > b) say("}") }} {...rest} be-noticed="{click: ▸1}" />
      <p
        // be-bound="a" isn't here
        /* be-bound="a" */
        style={{ color: 'red' }}
        be-scoped={JSON.stringify({ rows })}
        be-switched={´{if: '§{name}'}´}
        be-observant={name}/>
      <p be-switched={'{if: "a && b", ▸minMen: true}'} be-noticed={"{click: \\"a = 1\\", b: ▸1}"} />
      <textarea /><Title>${BAD}</Title>
      <Form.Field be-bound="email" icon={<i be-noticed="{click: ▸1}" />} be-noticed="{a: ▸1}" />
      <div><template be-switched="@a" /><template be-switched="else" /></div>
      <div><template be-switched="@a" /><hr /><template ▸be-switched="else" /></div>
      {rows.map((row) => row.n > 1 ? <tr key={row.id} be-repeated="{▸lst: 'a'}" /> : <p ▸be-bound="a" />)}
    </>
  );
}
const last = "<p be-bound='a'>";`,
    );

  reads(
    'types that look like tags',
    'List.tsx',
    0,
    `type Pick = <T>(all: Array<T>) => T;
const first = <T,>(all: T[]) => all[0]! / 2, second = <T extends object>(a: T) => a;
const [title] = useState<Title | null>(null), note = '<p be-bound="a">';
export const List = () => <Table<Row<() => void>> be-noticed="{a: ▸1}">(none)</Table>;`,
  );

  reads(
    'Astro',
    'index.astro',
    3,
    `---
import Layout from '../Layout.astro';
const rows: Array<Title> = await load('<p be-bound="a">');
---
<Layout title="Cart {" client:load>
  <!-- it's { off: ${HIDDEN} -->
  {/* ${HIDDEN} */}
  <input be-bound={field} {disabled} be-noticed="{input: ▸1}">
  <p be-scoped={JSON.stringify({ a: n > 1 })} be-observant=´of §{name}´ />
  <ul>
    {rows.map((row) => (
      <li>It's <br> one
      </li>
      <li be-noticed="{click: ▸1}">{'<p be-bound="a">'}</li>
    ))}
  </ul>
  {open && <input be-noticed="{input: ▸1}">}
  <style>p { content: '{' }</style>
  <script>if (a) { say('´') </script>
  <ul><template be-repeated="rows" data-cnt="3" /><slot /></ul>
  <pre is:raw>{ ´</pre>
  ${BAD}
</Layout>`,
  );
});

describe('the checker on what the server may add or rename', () => {
  const inTable = (cell) =>
    `<div be-scoped="{rows: [{name: 'a'}]}"><table><tr be-repeated="row of rows">
<${cell} be-observant="row.name" /><${cell} be-observant="row.▸nmae" /></tr></table></div>`;
  const transform = (selector, row) =>
    `<template be-repeated="{list: 'items', transform: {'${selector}': 'name'}}">${row}</template>`;
  const KEPT = '<form be-persistent="dark"></form>';

  reads('a Blade component as a cell of its row', 'a.blade.php', 0, inTable('x-cell'));
  reads('a JSX component as a cell of its row', 'a.tsx', 0, `const a = ${inTable('Cell')};`);
  reads(
    'className as class',
    'a.jsx',
    0,
    `const a = ${transform('.name', '<li className="name"></li>')};`,
  );
  reads('asp-for as a name', 'a.cshtml', 0, transform('[name=Qty]', '<input asp-for="Qty">'));
  reads(
    'a layout as a possible scope',
    'a.astro',
    0,
    `<html><body><Layout>${KEPT}</Layout></body></html>`,
  );
  reads(
    'an include as a possible scope',
    'a.php',
    0,
    `<html><body><?php include 'top.php' ?>${KEPT}`,
  );
  reads(
    "Ember's components",
    'a.hbs',
    0,
    `<Field be-bound="a" /><Ui::Field be-bound="a" /><P ▸be-bound="a"></P>`,
  );
  reads(
    'markup after a line for the C# preprocessor',
    'a.cshtml',
    0,
    `@if (a) {\n#region x\n${BAD}\n#endregion\n}`,
  );
  reads(
    'quotes within a PHP interpolation',
    'a.php',
    0,
    `<?php echo "{$a["it's"]}"; ?>${BAD}<?php echo 'a'; ?>`,
  );
  reads(
    'controls that are named like a pair of directives',
    'a.blade.php',
    0,
    `<p be-observant="@time + ▸* 2"></p><p be-observant="@endtime"></p>`,
  );
});

describe('the checker on plain HTML', () => {
  reads(
    "other languages' marks as text",
    'page.html',
    0,
    `<style>@media print{#menu{display:none}}</style> ${BAD} <p>#}</p>
<p>@* ${BAD} *@ {/* ${BAD} */} {!! ${BAD} !!} @php ${BAD} @endphp</p>
<p>{{ ${BAD} }}</p>
<p be-observant="@Model.Name + ▸* 2"></p> <p be-switched={open▸></p>
<Field ▸be-bound="a"></Field> <o:p ▸be-bound="a"></o:p>
<p be-switched="@a" be-switched="{iff: 'a'}"></p>`,
  );
});

describe('the checker on broken templates', () => {
  it('reads any part of any sample in any language, and points within the file', () => {
    const cuts = fc.tuple(fc.constantFrom(...samples), fc.nat(), fc.nat(), fc.nat());
    for (const [{ file, text }, a, b, c] of fc.sample(cuts, { seed: 3, numRuns: 600 })) {
      const part = text.slice(a % 2 ? 0 : a % text.length, b % text.length);
      const lines = part.split('\n');
      for (const name of [file, `a.${ENDINGS[c % ENDINGS.length]}`])
        for (const { line, column } of checkTemplate(part, { file: name }).problems)
          assert.ok(column <= lines[line - 1].length + 1, `${name}\n${part}`);
    }
  });
});
