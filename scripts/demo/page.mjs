// Fills in the comments of a demo page. An example is written once, so its listing cannot drift.
//
//   <!--#include name.html-->                   a file from demo/parts
//   <!--#example a.js--> ... <!--#end-->        the markup, live beside its listing; scripts are
//                                               optional, and are both loaded and listed
//   <!--#application a.js--> ... <!--#end-->    the same, with the listings folded away below
//   <!--#render name-->                         what fragments/name.mjs makes of the request's query
import { readFile } from 'node:fs/promises';
import { basename, dirname, join } from 'node:path';
import { root } from '../lib/project.mjs';
import { highlight } from './highlight.mjs';

const INCLUDE = /<!--#include ([\w-]+\.html)-->/g;
const SHOWCASE = /<!--#(example|application)(.*?)-->\r?\n([^]*?)\s*<!--#end-->/g;
const RENDER = /<!--#render ([\w-]+)-->/g;

export async function renderPage(file, { pathname, search }) {
  const folder = dirname(file);
  let html = await readFile(file, 'utf8');
  html = await replaceEach(html, INCLUDE, (name) => include(name, pathname));
  html = await replaceEach(html, SHOWCASE, (kind, scripts, markup) =>
    showcase(kind, markup, scripts.split(' ').filter(Boolean), folder),
  );
  return replaceEach(html, RENDER, async (name) => {
    const { default: render } = await import(`./fragments/${name}.mjs`);
    return render(new URLSearchParams(search));
  });
}

async function replaceEach(text, pattern, replace) {
  const matches = [...text.matchAll(pattern)];
  const replacements = await Promise.all(matches.map(([, ...groups]) => replace(...groups)));
  return text.replace(pattern, () => replacements.shift());
}

async function include(name, pathname) {
  const part = await readFile(join(root, 'demo/parts', name), 'utf8');
  return part.replace(`href="${pathname}"`, (link) => `${link} aria-current="page"`);
}

async function showcase(kind, markup, scripts, folder) {
  const isOpen = kind === 'example';
  const listings = [listing('Markup', highlight(dedent(markup), 'html'), isOpen)];
  for (const script of scripts) {
    const [path] = script.split('?');
    const code = await readFile(join(folder, path), 'utf8');
    listings.push(listing(basename(path), highlight(code.trim(), 'js'), isOpen));
  }
  const source = `<div class="source">${listings.join('')}</div>`;
  const tags = scripts.map((script) => `<script type="module" src="${script}"></script>`).join('');
  return isOpen
    ? `<div class="example"><div class="live">\n${markup}\n</div>${source}</div>${tags}`
    : `<div class="application">\n${markup}\n</div>${source}${tags}`;
}

function listing(title, code, isOpen) {
  const summary = `<summary>${title}</summary>`;
  const body = `<pre><code>${code}</code></pre>`;
  return `<details class="listing"${isOpen ? ' open' : ''}>${summary}${body}</details>`;
}

function dedent(text) {
  const [indent] = /^ */.exec(text);
  return text.replace(new RegExp(`^${indent}`, 'gm'), '');
}
