// Fills in the comments of a demo page. An example is written once, so its listing cannot drift.
//
//   <!--#include name.html-->                   a file from demo/parts
//   <!--#example a.js--> ... <!--#end-->        the markup, live beside its listing; scripts are
//                                               optional, and are both loaded and listed
//   <!--#application a.js--> ... <!--#end-->    the same, with the listings folded away below
//   <!--#code--> ... <!--#end-->                markup that is listed and not run
//   <!--#render name-->                         what fragments/name.mjs makes
//
// An address that starts with a slash is from the site's root, and is made relative.
import { readFile } from 'node:fs/promises';
import { basename, dirname, join, posix } from 'node:path';
import { codeBlock, highlight } from './highlight.mjs';

const INCLUDE = /<!--#include ([\w-]+\.html)-->/g;
const SHOWCASE = /<!--#(example|application)(.*?)-->\r?\n([^]*?)\s*<!--#end-->/g;
const CODE = /<!--#code-->\r?\n([^]*?)\s*<!--#end-->/g;
const RENDER = /<!--#render ([\w-]+)-->/g;
const FROM_ROOT = /(?<= (?:href|src)=")\/(?!\/)[^"#]*/g;

/** `path` is the page's place in the site, such as `demo/index.html`. */
export async function renderPage(root, path) {
  const file = join(root, path);
  let html = await readFile(file, 'utf8');
  html = await replaceEach(html, SHOWCASE, (kind, scripts, markup) =>
    showcase(kind, markup, scripts.split(' ').filter(Boolean), dirname(file)),
  );
  html = html.replace(CODE, (_, markup) => codeBlock(dedent(markup), 'html'));
  html = await replaceEach(html, RENDER, async (name) => {
    const { default: render } = await import(`./fragments/${name}.mjs`);
    return render();
  });
  return placePage(root, path, html);
}

/** Gives a page its shared parts, and addresses that hold wherever the site is mounted. */
export async function placePage(root, path, html) {
  const ownLink = `href="/${path.replace(/index\.html$/, '')}"`;
  const whole = await replaceEach(html, INCLUDE, async (name) => {
    const part = await readFile(join(root, 'demo/parts', name), 'utf8');
    return part.replace(ownLink, `${ownLink} aria-current="page"`);
  });
  return whole.replace(FROM_ROOT, (address) => {
    const relative = posix.relative(posix.dirname(`/${path}`), address) || '.';
    return address.endsWith('/') ? `${relative}/` : relative;
  });
}

async function replaceEach(text, pattern, replace) {
  const matches = [...text.matchAll(pattern)];
  const replacements = await Promise.all(matches.map(([, ...groups]) => replace(...groups)));
  return text.replace(pattern, () => replacements.shift());
}

async function showcase(kind, markup, scripts, folder) {
  const isOpen = kind === 'example';
  const listings = [listing('Markup', highlight(dedent(markup), 'html'), isOpen)];
  for (const script of scripts) {
    const code = await readFile(join(folder, script), 'utf8');
    listings.push(listing(basename(script), highlight(code.trim(), 'js'), isOpen));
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
