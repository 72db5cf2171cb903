export interface Position {
  /** Both count from 1. A column is a UTF-16 code unit, as in editors. */
  line: number;
  column: number;
}

const REACH = 60;

/** A text by its lines, however they end. */
export class Lines {
  private readonly starts = [0];

  constructor(private readonly text: string) {
    for (const { 0: ending, index } of text.matchAll(/\r\n?|\n/g))
      this.starts.push(index + ending.length);
  }

  positionOf(index: number): Position {
    let [low, high] = [0, this.starts.length - 1];
    while (low < high) {
      const middle = Math.ceil((low + high) / 2);
      if (this.starts[middle]! <= index) low = middle;
      else high = middle - 1;
    }
    return { line: low + 1, column: index - this.starts[low]! + 1 };
  }

  /** The line, shortened around the position, and a caret under it. */
  excerpt({ line, column }: Position): string {
    const whole = this.text.slice(this.starts[line - 1], this.starts[line]);
    const at = column - 1;
    const before = (at > REACH ? '…' : '') + whole.slice(Math.max(0, at - REACH), at);
    const after = whole.slice(at, at + REACH) + (whole.length > at + REACH + 2 ? '…' : '');
    const shown = printable(before + after).trimEnd();
    const gutter = String(line);
    return `${gutter} | ${shown}\n${' '.repeat(gutter.length)} | ${' '.repeat(widthOf(printable(before)))}^`;
  }
}

/** Control characters would move a terminal's cursor. */
export function printable(text: string): string {
  return text.replace(/\p{Cc}/gu, ' ');
}

/** In a terminal, marks take no cell, and East Asian letters and emoji take two. */
function widthOf(text: string): number {
  const wide = /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Hangul}\p{Emoji_Presentation}]/gu;
  return [...text.replace(/\p{M}/gu, '').replace(wide, '  ')].length;
}
