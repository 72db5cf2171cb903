import { existsSync, readFileSync, statSync } from 'node:fs';
import { extname, join, posix } from 'node:path';
import { listFiles } from '../lib/project.mjs';
import { codeBlock, escapeHtml } from './highlight.mjs';
import { renderMarkdown } from './markdown.mjs';
import { placePage } from './page.mjs';

/** It names a scheme or a host, or only a place in the same page. */
const NOT_A_FILE = /^([a-z][a-z\d+.-]*:|\/\/|#|$)/i;

const isDocument = (file) => file === 'README.md' || /^docs\/.*\.md$/.test(file);

/** Where the site shows a file of the project. What it does not hold gets a page that lists it. */
function sitePathOf(file) {
  if (file === 'README.md') return 'docs/index.html';
  if (isDocument(file)) return file.replace(/\.md$/, '.html');
  if (/^(demo|docs)\//.test(file)) return file;
  // Hosts tend to refuse a name that starts with a dot.
  return `docs/source/${file.replace(/(?<=^|\/)\./g, 'dot-')}.html`;
}

/** The README, the docs and the files that they link to, in the form of `siteFiles`. */
export function docsFiles(root) {
  const files = new Map();
  const addPage = (file, page) => {
    const path = sitePathOf(file);
    files.set(path, () => placePage(root, path, layout(page())));
  };

  function follow(address, from) {
    if (NOT_A_FILE.test(address)) return address;
    const { pathname, hash } = new URL(address, `file:///${from}`);
    const file = decodeURIComponent(pathname.slice(1));
    const path = sitePathOf(file);
    const isFile = statSync(join(root, file), { throwIfNoEntry: false })?.isFile();
    if (isFile && path.startsWith('docs/source/')) addPage(file, () => sourcePage(root, file));
    return `/${path.replace(/(?<=\/)index\.html$/, '')}${hash}`;
  }

  for (const file of [
    'README.md',
    ...listFiles(join(root, 'docs')).map((name) => `docs/${name}`),
  ]) {
    if (!existsSync(join(root, file))) continue;
    const content = readFileSync(join(root, file));
    if (isDocument(file)) {
      const rendered = renderMarkdown(String(content), (address) => follow(address, file));
      addPage(file, () => documentPage(root, file, rendered));
    } else files.set(file, () => content);
  }
  return files;
}

function documentPage(root, file, { html, headings }) {
  const name = posix.basename(file, '.md');
  const examples = [`demo/${name}.html`, `demo/${name}/`].find((path) =>
    existsSync(join(root, path)),
  );
  const sections = headings.filter(({ depth }) => depth === 2);
  const links = [
    file === 'README.md' ? '' : '<a class="away" href="/docs/">All docs</a>',
    examples ? `<a class="away" href="/${examples}">Live examples</a>` : '',
    ...sections.map(({ title, anchor }) => `<a href="#${anchor}">${escapeHtml(title)}</a>`),
  ];
  const title = file === 'README.md' ? 'Docs' : (headings[0]?.title ?? file);
  return { title, html, links };
}

function sourcePage(root, file) {
  const listing = codeBlock(readFileSync(join(root, file), 'utf8'), extname(file).slice(1));
  const links = ['<a class="away" href="/docs/">All docs</a>'];
  return { title: file, html: `<h1>${escapeHtml(file)}</h1>\n${listing}`, links };
}

const layout = ({ title, html, links }) => `<!doctype html>
<html lang="en">
<head>
  <!--#include head.html-->
  <title>${escapeHtml(title)} · be-kit</title>
  <link rel="stylesheet" href="/demo/docs.css">
</head>
<body>
<!--#include header.html-->
<main>
<nav class="contents" aria-label="Contents">${links.join('\n')}</nav>
<article id="main">
${html}
</article>
</main>
</body>
</html>
`;
