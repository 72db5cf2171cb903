import { html, render } from 'lit-html';
import type { Remark } from './messages.js';

/** In ems, as in most fixed-width fonts. */
const CHARACTER_WIDTH = 0.6;

/** A text area with line numbers. Tab is left alone, so that a keyboard can always leave it. */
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
    const numbers = this.text
      .split('\n')
      .map((_, index) => html`<div class=${severities.get(index + 1) ?? ''}>${index + 1}</div>`);
    render(numbers, this.gutter);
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
    const { lineHeight, fontSize } = getComputedStyle(field);
    field.scrollTo(
      column * parseFloat(fontSize) * CHARACTER_WIDTH - field.clientWidth * 0.7,
      line * parseFloat(lineHeight) - field.clientHeight / 2,
    );
  }
}
