import { readFileSync } from 'node:fs';
import { parseArgs } from 'node:util';
import { type CheckOptions, checkTemplate } from '../checker/check.js';
import { Lines } from '../diagnosis/excerpt.js';
import { Undecodable, decode } from './decode.js';
import { EXTENSIONS, extensionOf, filesAt, sortOut } from './files.js';
import { formatUnread, tally } from './left-out.js';
import { checkMarkdown } from './markdown.js';
import { type FileOutcome, formatProblem, formatSummary, summarize } from './report.js';
import process from 'node:process';

const USAGE = 'Usage: be-kit check [options] <files or folders>';
const HELP = `${USAGE}

Finds mistakes in be-* attributes, without running the page.

Options:
  --json          Print the result as JSON.
  --allow <name>  Never take this attribute for a misspelling. May be repeated.
  -h, --help      Print this text.

Folders are searched, apart from node_modules and hidden entries, for the extensions
${EXTENSIONS.join(' ').replace(/(.{70,}?) /g, '$1\n')}.
The extension tells the template language. In Markdown, the html code fences are checked.
The summary says which files were not read, and how many values hold a placeholder.

Exit status: 0 with no errors, 1 with errors, 2 for wrong usage or an unreadable path.
`;

const REASONS: Record<string, string> = {
  ENOENT: 'there is no such file or folder',
  EACCES: 'permission is denied',
  TOO_DEEP: 'it is too large, or its code is nested too deep',
};

interface Arguments extends CheckOptions {
  json?: boolean;
  help?: boolean;
  paths: string[];
}

class UsageError extends Error {}

function readArguments(args: string[]): Arguments {
  const options = {
    json: { type: 'boolean' },
    allow: { type: 'string', multiple: true },
    help: { type: 'boolean', short: 'h' },
  };
  let parsed;
  try {
    parsed = parseArgs({ args, options, allowPositionals: true });
  } catch (error) {
    throw new UsageError((error as Error).message.replace(/\. .*/s, ''));
  }
  const [command, ...paths] = parsed.positionals;
  const result: Arguments = { ...parsed.values, paths };
  if (result.help) return result;
  if (command !== 'check')
    throw new UsageError(command ? `Unknown command "${command}"` : 'Name a command');
  if (!paths.length) throw new UsageError('Name the files or folders to check');
  return result;
}

function checkFile(file: string, options: CheckOptions): FileOutcome {
  const text = decode(readFileSync(file));
  const check = /^(md|markdown)$/.test(extensionOf(file)) ? checkMarkdown : checkTemplate;
  const lines = new Lines(text);
  const { problems, skippedValues } = check(text, { ...options, file });
  return {
    problems: problems.map((problem) => ({ ...problem, file, excerpt: lines.excerpt(problem) })),
    skippedValues,
  };
}

function run({ paths, json, allow }: Arguments): number {
  let unreadable = 0;
  /** One path that cannot be read does not keep the others from being checked. */
  const readEach = <Result>(all: string[], read: (path: string) => Result[]) =>
    all.flatMap((path) => {
      try {
        return read(path);
      } catch (error) {
        const { message, code = error instanceof RangeError ? 'TOO_DEEP' : undefined } =
          error as Error & { code?: string };
        if (!code && !(error instanceof Undecodable)) throw error;
        process.stderr.write(`be-kit: Cannot read ${path}: ${REASONS[code ?? ''] ?? message}.\n`);
        unreadable++;
        return [];
      }
    });

  const { read, unread } = sortOut(readEach(paths, filesAt));
  if (!read.length && !unreadable) {
    const leftOut = unread.length ? `. ${formatUnread(tally(unread))}` : '';
    throw new UsageError(`Found nothing to check in ${paths.join(', ')}${leftOut}`);
  }
  const results = readEach(read, (file) => [checkFile(file, { allow })]);
  const problems = results.flatMap((result) => result.problems);
  const report = summarize(results, unread);
  if (json) process.stdout.write(`${JSON.stringify(report, undefined, 2)}\n`);
  else if (results.length)
    process.stdout.write(problems.map(formatProblem).join('') + formatSummary(report));
  return unreadable ? 2 : Number(report.errors > 0);
}

// A reader such as `head` may leave before the end.
process.stdout.on('error', (error) => {
  if (error.code !== 'EPIPE') process.exitCode = 2;
});

try {
  const args = readArguments(process.argv.slice(2));
  if (args.help) process.stdout.write(HELP);
  else process.exitCode = run(args);
} catch (error) {
  if (!(error instanceof UsageError)) throw error;
  process.stderr.write(`be-kit: ${error.message}.\n${USAGE}\nRun be-kit --help for more.\n`);
  process.exitCode = 2;
}
