import { readdirSync, statSync } from 'node:fs';
import { join, resolve } from 'node:path';

/** What a folder is searched for. A file given by name is read whatever it is called. */
export const EXTENSIONS =
  'html htm xhtml md markdown php erb ejs jsp hbs handlebars mustache njk jinja j2 twig liquid gohtml'.split(
    ' ',
  );

export function extensionOf(path: string): string {
  return /\.(\w+)$/.exec(path)?.[1]!.toLowerCase() ?? '';
}

/** The files at a path, in a fixed order. Links to folders are not followed, since they may loop. */
export function filesAt(path: string): string[] {
  if (!statSync(path).isDirectory()) return [path];
  return readdirSync(path, { withFileTypes: true })
    .filter(({ name }) => !name.startsWith('.') && name !== 'node_modules')
    .filter((entry) => entry.isDirectory() || EXTENSIONS.includes(extensionOf(entry.name)))
    .sort((one, other) => (one.name < other.name ? -1 : 1))
    .flatMap((entry) =>
      entry.isDirectory() ? filesAt(join(path, entry.name)) : join(path, entry.name),
    );
}

export function withoutRepeats(files: string[]): string[] {
  return [...new Map(files.map((file) => [resolve(file), file])).values()];
}
