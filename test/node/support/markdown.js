import { existsSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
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

const proseOf = (text) => text.replace(/```[^]*?```/g, '');

function anchorsIn(text) {
  return [...proseOf(text).matchAll(/^#+ (.+)/gm)].map(([, heading]) =>
    heading
      .toLowerCase()
      .replace(/[^\w -]/g, '')
      .replaceAll(' ', '-'),
  );
}

/** The relative links of those pages that lead to no file, or to no heading. */
export function brokenLinksIn(folder) {
  return pagesIn(folder).flatMap((page) => {
    const prose = proseOf(read(folder, page)).replace(/`[^`\n]*`/g, '');
    const links = [...prose.matchAll(/\]\((?!https?:)([^)#]*)#?([^)]*)\)/g)];
    const broken = links.filter(([, path, anchor]) => {
      const file = path ? join(dirname(page), path) : page;
      if (!existsSync(join(folder, file))) return true;
      return anchor && !anchorsIn(read(folder, file)).includes(anchor);
    });
    return broken.map(([link]) => `${page}: ${link.slice(1)}`);
  });
}
