import { mkdir, rm, writeFile } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { siteFiles } from './site.mjs';

/** A static host cannot be told to redirect. */
const ENTRANCE = `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta http-equiv="refresh" content="0; url=demo/">
<link rel="icon" href="demo/icon.svg">
<title>be-kit</title>
<a href="demo/">The be-kit demo</a>
</html>
`;

/** Replaces `folder` with the site of a project that has been built. Returns the number of files. */
export async function writeSite(root, folder) {
  const files = (await siteFiles(root)).set('index.html', () => ENTRANCE);
  await rm(folder, { recursive: true, force: true });
  for (const [path, make] of files) {
    await mkdir(dirname(join(folder, path)), { recursive: true });
    await writeFile(join(folder, path), await make());
  }
  return files.size;
}
