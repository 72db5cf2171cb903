import { existsSync, readdirSync, statSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { ENDINGS } from '../checker/templates/languages.js';

/** What a folder is searched for. A file given by name is read whatever it is called. */
export const EXTENSIONS = [...ENDINGS, 'md', 'markdown'];

export function extensionOf(path: string): string {
  return /\.(\w+)$/.exec(path)?.[1]!.toLowerCase() ?? '';
}

export interface Found {
  file: string;
  /** False for a file in a folder that has none of the extensions, and for a named pipe. */
  isRead: boolean;
}

/** The files at a path, in a fixed order. Links to folders are not followed, since they may loop. */
export function filesAt(path: string): Found[] {
  if (!statSync(path).isDirectory()) return [{ file: path, isRead: !isNamedPipe(path) }];
  return readdirSync(path, { withFileTypes: true })
    .filter(({ name }) => !name.startsWith('.') && name !== 'node_modules')
    .sort((one, other) => (one.name < other.name ? -1 : 1))
    .flatMap((entry) => {
      const file = join(path, entry.name);
      if (entry.isDirectory()) return filesAt(file);
      return { file, isRead: EXTENSIONS.includes(extensionOf(file)) && !isNamedPipe(file) };
    });
}

/**
 * Reading a named pipe waits for a writer, which may never come. The pipes that a shell passes, as
 * `/dev/stdin` or for `<(command)`, have their writer.
 */
function isNamedPipe(path: string): boolean {
  return !/^\/(dev|proc)\//.test(path) && existsSync(path) && statSync(path).isFIFO();
}

/** Each file once. One that is also given by name is read. */
export function sortOut(found: Found[]): { read: string[]; unread: string[] } {
  const byPath = (isRead: boolean) =>
    new Map(found.filter((one) => one.isRead === isRead).map(({ file }) => [resolve(file), file]));
  const [read, unread] = [byPath(true), byPath(false)];
  for (const path of read.keys()) unread.delete(path);
  return { read: [...read.values()], unread: [...unread.values()] };
}
