// What the site holds. `npm start` makes a file when it is asked for, and `build:site` writes them all.
import { readFile } from 'node:fs/promises';
import { extname, join } from 'node:path';
import { listFiles } from '../lib/project.mjs';
import { renderPage } from './page.mjs';
import { renderScript } from './script.mjs';

/** The production bundles, the playground, their source maps, and the notices that they name. */
const FOR_BROWSERS = /^dist\/(chunks\/|playground\/)?[^/]+\.(js|js\.map|txt)$/;

const pathsIn = (root, folder) => listFiles(join(root, folder)).map((name) => `${folder}/${name}`);

function demoFile(root, path) {
  if (extname(path) === '.html') return renderPage(root, path);
  return (extname(path) === '.js' ? renderScript : readFile)(join(root, path));
}

const FOLDERS = {
  demo: (root) =>
    pathsIn(root, 'demo')
      .filter((path) => !path.startsWith('demo/parts/'))
      .map((path) => [path, () => demoFile(root, path)]),
  dist: (root) =>
    pathsIn(root, 'dist')
      .filter((path) => FOR_BROWSERS.test(path))
      .map((path) => [path, () => readFile(join(root, path))]),
  // The server starts before the Markdown parser is installed.
  docs: async (root) => [...(await import('./docs.mjs')).docsFiles(root)],
};

/** Maps each path in these folders of the site to a function that makes its content. */
export async function siteFiles(root, folders = Object.keys(FOLDERS)) {
  const lists = await Promise.all(folders.map((folder) => FOLDERS[folder](root)));
  return new Map(lists.flat().filter(([path]) => !path.includes('/.')));
}
