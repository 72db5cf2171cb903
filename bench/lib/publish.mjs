import { readFile, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { format } from 'prettier';
import { root } from '../../scripts/lib/project.mjs';

/** Replaces the text between `<!-- name -->` and `<!-- /name -->` in the performance page. */
export async function publish(sections) {
  const filepath = join(root, 'docs/performance.md');
  let text = await readFile(filepath, 'utf8');
  for (const [name, content] of Object.entries(sections)) {
    text = text.replace(
      new RegExp(`(?<=<!-- ${name} -->)[^]*(?=<!-- /${name} -->)`),
      () => `\n\n${content}\n\n`,
    );
  }
  await writeFile(filepath, await format(text, { filepath }));
}
