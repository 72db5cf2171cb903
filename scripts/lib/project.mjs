// Runs before anything is installed, so it may import only Node's own modules.
import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const root = fileURLToPath(new URL('../..', import.meta.url));

export const isRoot = process.getuid?.() === 0;

/** A failure that the user can act on: commands print its message, without a stack. */
export class CommandError extends Error {}

export function reportFailure(error) {
  console.error(error instanceof CommandError ? error.message : error);
  process.exitCode = 1;
}

export function readManifest(folder = root) {
  return JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
}

/** Every file under a folder but installed packages, as sorted relative paths with forward slashes. */
export function listFiles(folder) {
  if (!existsSync(folder)) return [];
  return readdirSync(folder, { withFileTypes: true })
    .filter((entry) => entry.name !== 'node_modules')
    .flatMap((entry) =>
      entry.isDirectory()
        ? listFiles(join(folder, entry.name)).map((path) => `${entry.name}/${path}`)
        : [entry.name],
    )
    .sort();
}

/** Runs a program in the project's root, and throws if it fails. */
export function runOrFail(description, program, args, options = {}) {
  const { status, error } = spawnSync(program, args, { cwd: root, stdio: 'inherit', ...options });
  if (status !== 0) throw new CommandError(`${description} failed. ${error?.message ?? ''}`.trim());
}

function isInstalled(project, [name, wanted]) {
  const folder = join(project, 'node_modules', name);
  if (!existsSync(join(folder, 'package.json'))) return false;
  const isPinned = /^\d+\.\d+\.\d+$/.test(wanted);
  return !isPinned || readManifest(folder).version === wanted;
}

/**
 * Installs what a project's manifest names, if any of it is missing. With `toolchain: false`,
 * its workspaces are left out, which leaves only what the build and the demo need.
 */
export function installIfNeeded(project = root, { toolchain = true } = {}) {
  const manifest = readManifest(project);
  const workspaces = (toolchain && manifest.workspaces) || [];
  const wanted = [manifest, ...workspaces.map((folder) => readManifest(join(project, folder)))]
    .flatMap(({ dependencies, devDependencies }) => [dependencies, devDependencies])
    .flatMap((versions = {}) => Object.entries(versions));
  if (wanted.every((dependency) => isInstalled(project, dependency))) return;
  console.log('Installing dependencies...');
  // No dependency needs its install script: esbuild's binary comes as a package of its own.
  const flags = '--include=dev --no-save --ignore-scripts --no-audit --no-fund';
  const install = `npm install ${flags}${toolchain ? '' : ' --workspaces=false'}`;
  // The shell is for Windows, where npm is a batch file.
  runOrFail('Installing dependencies', install, [], { shell: true, cwd: project });
}

export function build() {
  console.error('Building...');
  runOrFail('The build', process.execPath, ['scripts/build.mjs']);
}
