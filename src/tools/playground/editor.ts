import { html, render } from 'lit-html';
import type { Remark } from './messages.js';

/** A text area with numbered lines that wrap. Tab is left alone, so that a keyboard can always leave it. */
export class Editor {
  private readonly field: HTMLTextAreaElement;
  private readonly gutter: HTMLElement;
  private remarks: Remark[] = [];

  constructor(box: Element, onEdit: () => void) {
    this.field = box.querySelector('textarea')!;
    this.gutter = box.querySelector('.gutter')!;
    this.field.addEventListener('input', () => {
      this.mark(this.remarks);
      onEdit();
    });
    this.field.addEventListener('scroll', () => (this.gutter.scrollTop = this.field.scrollTop));
  }

  get text(): string {
    return this.field.value;
  }

  set text(text: string) {
    this.field.value = text;
    this.field.scrollTo(0, 0);
  }

  /** Numbers the lines, and marks those with problems. */
  mark(remarks: Remark[]): void {
    this.remarks = remarks;
    const severities = new Map<number, string>();
    for (const { line, severity } of remarks)
      if (severities.get(line) !== 'is-error') severities.set(line, `is-${severity}`);
    const numbers = this.text.split('\n').map((text, index) => {
      const number = html`<span class=${severities.get(index + 1) ?? ''}>${index + 1}</span>`;
      return html`<div data-text=${text}>${number}</div>`;
    });
    render(numbers, this.gutter);
    this.gutter.scrollTop = this.field.scrollTop;
    this.field.ariaInvalid = String(remarks.some(({ severity }) => severity === 'error'));
  }

  /** Selects the word or the character at the place, and brings it into view. */
  select({ line, column }: Remark): void {
    const { field, text } = this;
    const linesBefore = text.split('\n', line - 1);
    const start = linesBefore.reduce((sum, { length }) => sum + length + 1, column - 1);
    const [word = ''] = /^([\p{L}\d_-]+|.)/u.exec(text.slice(start)) ?? [];
    field.focus();
    field.setSelectionRange(start, start + word.length);
    // A line may wrap into many rows, so the column tells how far down it the place is.
    const row = this.gutter.children[line - 1];
    if (!(row instanceof HTMLElement)) return;
    const share = column / (row.dataset.text!.length + 1);
    field.scrollTop = row.offsetTop + row.offsetHeight * share - field.clientHeight / 2;
  }
}
