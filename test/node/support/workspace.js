import { execFile } from 'node:child_process';
import { cpSync, mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { after } from 'node:test';
import { root } from '../../../scripts/lib/project.mjs';

/** A folder outside the checkout, removed after the enclosing `describe`. */
export function useTempFolder() {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), 'be-kit-')));
  after(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

export function writeFiles(folder, files, options) {
  for (const [path, text] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), text, options);
  }
  return folder;
}

/** Copies the working tree as a commit of it would be: without history, dependencies or build. */
export function copyProject(folder) {
  const left = ['.git', 'node_modules', 'dist', 'site', 'test/integration/node_modules'].map(
    (name) => join(root, name),
  );
  cpSync(root, folder, { recursive: true, filter: (path) => !left.includes(path) });
  return folder;
}

/** The environment of a user's shell: without what tells a process that it is a test file. */
export const userEnv = { ...process.env, NODE_TEST_CONTEXT: undefined };

/** Resolves to a program's `status` and `output`, whether it succeeds or not. */
export function attempt(cwd, program, args, env = {}) {
  const shell = program === 'npm' && process.platform === 'win32';
  return new Promise((resolve) => {
    execFile(program, args, { cwd, shell, env: { ...userEnv, ...env } }, (error, stdout, stderr) =>
      resolve({
        status: error ? (error.code ?? error.signal) : 0,
        stdout,
        output: stdout + stderr,
      }),
    );
  });
}

/** Resolves to a program's standard output. Rejects, with all its output, if it fails. */
export async function run(cwd, program, ...args) {
  const { status, stdout, output } = await attempt(cwd, program, args);
  if (status !== 0)
    throw new Error(`${program} ${args.join(' ')} ended with ${status}:\n${output}`);
  return stdout;
}
