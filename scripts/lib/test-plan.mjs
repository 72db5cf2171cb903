import { join, relative, resolve, sep } from 'node:path';
import { parseArgs } from 'node:util';
import { engines } from './find-browser.mjs';
import { CommandError, listFiles, root } from './project.mjs';

const BUILDS = ['source', 'dist'];

/** These drive whole pages, or pack and install the package. They run with --all, or when named. */
const SLOW = [
  'browser/warnings/',
  'integration/',
  'node/classic-script',
  'node/commands',
  'node/demo/',
  'node/inspector/',
  'node/package',
  'node/playground/',
  'node/recipes/',
  'node/restoring',
  'node/time-zones',
  'node/tools/browser',
  'node/tools/installed',
  'node/tools/tree',
  'node/touch',
  'node/tutorial',
];
const isSlow = (file) => SLOW.some((start) => file.startsWith(`test/${start}`));

export const USAGE = `Usage: npm test -- [options] [files, folders or parts of file names]
  --all            every engine, against the source and the minified build, and the slow tests
  --engine <name>  ${engines.join(', ')} (browser tests only; may be repeated)
  --build <name>   ${BUILDS.join(', ')} (browser tests only; may be repeated)
  --no-build       use dist/ as it is`;

function parse(args) {
  const flag = { type: 'boolean' };
  const list = { type: 'string', multiple: true };
  const options = { all: flag, help: flag, 'no-build': flag, engine: list, build: list };
  try {
    return parseArgs({ args, options, allowPositionals: true });
  } catch (error) {
    throw new CommandError(`${error.message}\n${USAGE}`);
  }
}

function choose(what, chosen, known, all) {
  const unknown = chosen?.find((name) => !known.includes(name));
  if (unknown !== undefined) throw new CommandError(`Unknown ${what} "${unknown}".\n${USAGE}`);
  return chosen ?? (all ? known : known.slice(0, 1));
}

function selectFiles(names, all) {
  const files = listFiles(join(root, 'test'))
    .filter((path) => /^(browser|node|integration)\/.*\.test\.js$/.test(path))
    .map((path) => `test/${path}`);
  if (!names.length) return files.filter((file) => all || !isSlow(file));
  const selected = names.flatMap((name) => {
    const part = relative(root, resolve(root, name)).replaceAll(sep, '/');
    const matches = files.filter((file) => file.includes(part));
    if (!matches.length) throw new CommandError(`No test file matches "${name}".`);
    return matches;
  });
  return [...new Set(selected)];
}

/** Turns the command line into the runs to make. */
export function planTests(args) {
  const { values, positionals } = parse(args);
  const files = selectFiles(positionals, values.all);
  const browserFiles = files.filter((file) => file.startsWith('test/browser/'));
  const browserOnly = (values.engine || values.build) && !positionals.length;
  const nodeFiles = browserOnly ? [] : files.filter((file) => !browserFiles.includes(file));
  const builds = choose('build', values.build, BUILDS, values.all);
  const pairs = choose('engine', values.engine, engines, values.all).flatMap((engine) =>
    builds.map((build) => ({ engine, build, files: browserFiles })),
  );
  const browserRuns = browserFiles.length ? pairs : [];
  const usesDist = nodeFiles.length > 0 || browserRuns.some(({ build }) => build === 'dist');
  const needsBuild = usesDist && !values['no-build'];
  return { help: values.help, browserRuns, nodeFiles, needsBuild };
}
