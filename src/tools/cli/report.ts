import type { Outcome, Problem } from '../checker/check.js';
import { printable } from '../diagnosis/excerpt.js';
import { type Tally, count, formatSkipped, formatUnread, tally } from './left-out.js';

interface FileProblem extends Problem {
  file: string;
  excerpt: string;
}

export interface FileOutcome extends Outcome {
  problems: FileProblem[];
}

/** What `--json` prints. The optional fields are there when something was left out. */
export interface Report {
  files: number;
  errors: number;
  warnings: number;
  skippedValues?: number;
  unreadFiles?: Tally;
  problems: Omit<FileProblem, 'excerpt'>[];
}

export function summarize(outcomes: FileOutcome[], unread: string[]): Report {
  const problems = outcomes.flatMap((outcome) => outcome.problems);
  const skippedValues = outcomes.reduce((sum, outcome) => sum + outcome.skippedValues, 0);
  const errors = problems.filter(({ severity }) => severity === 'error').length;
  return {
    files: outcomes.length,
    errors,
    warnings: problems.length - errors,
    skippedValues: skippedValues || undefined,
    unreadFiles: unread.length ? tally(unread) : undefined,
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

export function formatSummary(report: Report): string {
  const { files, errors, warnings, skippedValues, unreadFiles } = report;
  const found =
    errors + warnings ? `${count(errors, 'error')}, ${count(warnings, 'warning')}` : 'No problems';
  const lines = [`${found} in ${count(files, 'file')}`];
  if (skippedValues) lines.push(formatSkipped(skippedValues));
  if (unreadFiles) lines.push(formatUnread(unreadFiles));
  return lines.map((line) => `${line}.\n`).join('');
}
