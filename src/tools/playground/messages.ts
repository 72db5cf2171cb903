import { type TemplateResult, html, nothing } from 'lit-html';
import { type Problem, checkHtml } from '../checker/check.js';
import type { Notice } from './protocol.js';
import { type Sketch, parseState } from './sketch.js';

export const MAX_MESSAGES = 50;

/** A problem at a place in one of the two editors. */
export interface Remark extends Pick<Problem, 'severity' | 'message' | 'line' | 'column'> {
  isInState: boolean;
  code?: string;
  suggestion?: string;
}

export function checkSketch({ markup, state }: Sketch): Remark[] {
  const remarks: Remark[] = checkHtml(markup).map((problem) => ({ ...problem, isInState: false }));
  try {
    parseState(state);
  } catch (error) {
    // The runtime guesses at an apostrophe, which cuts short an attribute but not this text.
    const cause = (error as Error).message.replace(/ \(cut short.*/, '');
    const [, line = 1, column = 1] = /line (\d+), column (\d+)/.exec(cause) ?? [];
    const place = { isInState: true, line: Number(line), column: Number(column) };
    remarks.push({ ...place, severity: 'error', message: `Host state: ${cause}` });
  }
  return remarks;
}

/** Whether the frame only repeats the checker, whose message is the one with a place. */
export function isEcho(notice: Notice, remarks: Remark[]): boolean {
  return remarks.some(
    ({ code, message }) =>
      notice.message.includes(message.replace(/^\S+: /, '')) ||
      (notice.code === 'bad-json' && /^(bad-json|curly-quotes|cut-short)$/.test(code ?? '')),
  );
}

export function summaryOf(messages: Notice[]): string {
  const counts = ['error', 'warning'].flatMap((severity) => {
    const count = messages.filter((message) => message.severity === severity).length;
    return count ? `${count} ${severity}${count > 1 ? 's' : ''}` : [];
  });
  return counts.join(', ') || 'No problems';
}

export function messagesView(
  remarks: Remark[],
  notices: Notice[],
  goTo: (remark: Remark) => void,
): TemplateResult {
  return html`${remarks.slice(0, MAX_MESSAGES).map(
    (remark) =>
      html`<li class="checked is-${remark.severity}">
        <button type="button" @click=${() => goTo(remark)}>
          <span class="place"><b>${remark.severity}</b> ${remark.line}:${remark.column}</span>
          <span>
            ${remark.message}
            ${remark.suggestion ? html`<small>${remark.suggestion}</small>` : nothing}
          </span>
        </button>
      </li>`,
  )}
  ${notices.map(
    ({ severity, message }) =>
      html`<li class="running is-${severity}">
        <span class="place"><b>${severity}</b> running</span> <span>${message}</span>
      </li>`,
  )}`;
}
