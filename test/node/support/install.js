import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { readManifest, root } from '../../../scripts/lib/project.mjs';
import { copyProject, run, writeFiles } from './workspace.js';

/** Packs a copy of the project, so that the build leaves the checkout's dist alone. */
export async function makeTarball(folder) {
  copyProject(folder);
  symlinkSync(join(root, 'node_modules'), join(folder, 'node_modules'), 'junction');
  await run(folder, 'npm', 'pack');
  const { name, version } = readManifest();
  return `file:${join(folder, `${name}-${version}.tgz`)}`;
}

export async function makeGitUrl(folder) {
  copyProject(folder);
  const settings = ['user.name=be-kit', 'user.email=be-kit@example.com', 'commit.gpgsign=false'];
  const git = (...args) => run(folder, 'git', ...settings.flatMap((one) => ['-c', one]), ...args);
  await git('init');
  await git('add', '.');
  await git('commit', '--message', 'Copy the working tree');
  return `git+${pathToFileURL(folder)}`;
}

/** Makes a new project that depends on one package. */
export async function installInto(folder, specifier) {
  writeFiles(folder, { 'package.json': JSON.stringify({ private: true, type: 'module' }) });
  await run(folder, 'npm', 'install', '--prefer-offline', '--no-audit', '--no-fund', specifier);
}
