import type { Problem } from '../checker/check.js';
import { printable } from '../diagnosis/excerpt.js';

export interface FileProblem extends Problem {
  file: string;
  excerpt: string;
}

/** What `--json` prints. */
export interface Report {
  files: number;
  errors: number;
  warnings: number;
  problems: Omit<FileProblem, 'excerpt'>[];
}

export function summarize(files: number, problems: FileProblem[]): Report {
  const errors = problems.filter(({ severity }) => severity === 'error').length;
  return {
    files,
    errors,
    warnings: problems.length - errors,
    problems: problems.map(({ file, line, column, severity, code, message, suggestion }) => ({
      file,
      line,
      column,
      severity,
      code,
      message,
      suggestion,
    })),
  };
}

export function formatProblem(problem: FileProblem): string {
  const { file, line, column, severity, code, message, suggestion, excerpt } = problem;
  const heading = printable(`${file}:${line}:${column}: ${severity}: ${message} [${code}]`);
  return `${heading}\n${`${excerpt}\n${printable(suggestion)}`.replace(/^/gm, '  ')}\n\n`;
}

export function formatSummary({ files, errors, warnings }: Report): string {
  const found =
    errors + warnings ? `${count(errors, 'error')}, ${count(warnings, 'warning')}` : 'No problems';
  return `${found} in ${count(files, 'file')}.\n`;
}

function count(number: number, noun: string): string {
  return `${number} ${noun}${number === 1 ? '' : 's'}`;
}
