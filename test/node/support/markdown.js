import { existsSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { renderMarkdown } from '../../../scripts/demo/markdown.mjs';
import { listFiles, root } from '../../../scripts/lib/project.mjs';

const read = (folder, file) => readFileSync(join(folder, file), 'utf8');

/** The README and the pages of the manual. */
export function pagesIn(folder) {
  const docs = listFiles(join(folder, 'docs')).filter((file) => file.endsWith('.md'));
  return ['README.md', ...docs.map((file) => `docs/${file}`)];
}

/** The code of each fence in one language. */
export function examplesIn(file, language) {
  const fences = read(root, file).matchAll(new RegExp(`\`\`\`${language}\n([^]*?)\`\`\``, 'g'));
  return [...fences].map(([, code]) => code);
}

function outlineOf(folder, page) {
  const links = [];
  const { headings } = renderMarkdown(read(folder, page), (link) => {
    links.push(link);
    return link;
  });
  return { links, anchors: headings.map(({ anchor }) => anchor) };
}

/** The relative links of those pages that lead to no file, or to no heading. */
export function brokenLinksIn(folder) {
  function isBroken(link, page) {
    const [path, anchor] = link.split('#');
    const file = path ? join(dirname(page), path) : page;
    if (!existsSync(join(folder, file))) return true;
    return anchor && !outlineOf(folder, file).anchors.includes(anchor);
  }
  return pagesIn(folder).flatMap((page) =>
    outlineOf(folder, page)
      .links.filter((link) => !/^https?:/.test(link) && isBroken(link, page))
      .map((link) => `${page}: ${link}`),
  );
}
