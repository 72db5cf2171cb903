import { type CheckOptions, type Outcome, checkTemplate } from '../checker/check.js';

/** A fence may stand in a list or a quotation. */
const FENCE = /^([\s>]*(?:[-*+] +|\d+[.)] +)?)(`{3,}|~{3,})\s*([^\s`]*)([^`]*)$/;

interface Example {
  /** The number of lines before it. */
  offset: number;
  html: string;
}

/** Checks each `html` code fence by itself. Positions are those in the Markdown. */
export function checkMarkdown(text: string, options: CheckOptions): Outcome {
  const all: Outcome = { problems: [], skippedValues: 0 };
  for (const { offset, html } of examplesIn(text.split(/\r\n?|\n/))) {
    const { problems, skippedValues } = checkTemplate(html, options);
    for (const problem of problems) all.problems.push({ ...problem, line: problem.line + offset });
    all.skippedValues += skippedValues;
  }
  return all;
}

function examplesIn(lines: string[]): Example[] {
  const examples: Example[] = [];
  for (let at = 0; at < lines.length; at++) {
    const [, prefix, fence, language] = FENCE.exec(lines[at]!) ?? [];
    if (!fence) continue;
    const offset = ++at;
    while (at < lines.length && !closes(lines[at]!, fence)) at++;
    if (language!.toLowerCase() !== 'html') continue;
    const quotation = new RegExp(`^(?:\\s*>){0,${prefix!.split('>').length - 1}}`);
    const body = lines
      .slice(offset, at)
      .map((line) => line.replace(quotation, (marks) => ' '.repeat(marks.length)));
    examples.push({ offset, html: body.join('\n') });
  }
  return examples;
}

function closes(line: string, opening: string): boolean {
  const [, , fence, language] = FENCE.exec(line) ?? [];
  return !!fence?.startsWith(opening) && !language;
}
