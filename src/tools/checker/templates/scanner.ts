/** A part of what a template sends, and where in the file it comes from. */
export interface Piece {
  from: number;
  /** Absent for a placeholder: there, only the server knows what it will write. */
  text?: string;
}

/** A search for a missing bracket reads the whole rest of the file, so only this many are made. */
const MAX_UNCLOSED = 20;

/** Walks through a template, and notes which parts reach the browser. */
export abstract class Scanner {
  protected pieces: Piece[] = [];
  /** All before this position is dealt with. */
  protected at = 0;
  /** The last answer for each closer, so that unclosed openers do not each search the whole text. */
  private readonly searches = new Map<string, { from: number; found: number }>();
  private unclosedBrackets = 0;

  constructor(protected readonly text: string) {}

  scan(): Piece[] {
    this.read();
    this.keep(this.text.length);
    return this.pieces;
  }

  protected abstract read(): void;

  /** Sends the text up to `end` as it stands. */
  protected keep(end: number): void {
    this.replace(end, this.text.slice(this.at, end));
  }

  /** Sends nothing for the text up to `end`: a comment, or an escape. */
  protected drop(end: number): void {
    this.replace(end, '');
  }

  /** Makes a placeholder of the code up to `end`. */
  protected skip(end: number): void {
    if (this.text.slice(this.at, end).trim()) this.pieces.push({ from: this.at });
    this.at = end;
  }

  protected replace(end: number, text: string): void {
    if (text) this.pieces.push({ from: this.at, text });
    this.at = end;
  }

  /** The next match of a global pattern, or the match of a sticky one right there. */
  protected match(pattern: RegExp, from = this.at): RegExpExecArray | undefined {
    pattern.lastIndex = from;
    return pattern.exec(this.text) ?? undefined;
  }

  protected endOf(pattern: RegExp, from = this.at): number | undefined {
    return this.match(pattern, from) && pattern.lastIndex;
  }

  /** The position after the next `closer`. */
  protected after(closer: string, from = this.at): number | undefined {
    let last = this.searches.get(closer);
    if (!last || from < last.from || (last.found >= 0 && from > last.found))
      this.searches.set(closer, (last = { from, found: this.text.indexOf(closer, from) }));
    return last.found < 0 ? undefined : last.found + closer.length;
  }

  /** The position after the bracket that closes the one at `from`. `tokens` finds brackets, and what may hide one. */
  protected afterBrackets(from: number, tokens: RegExp): number | undefined {
    if (this.unclosedBrackets >= MAX_UNCLOSED) return undefined;
    let depth = 0;
    for (let token, at = from; (token = this.match(tokens, at)?.[0]);) {
      at = tokens.lastIndex;
      if (/^[([{]$/.test(token)) depth++;
      else if (/^[)\]}]$/.test(token) && !--depth) return at;
    }
    this.unclosedBrackets++;
    return undefined;
  }
}

/** One pattern that finds the next of several. */
export function anyOf(...patterns: RegExp[]): RegExp {
  return new RegExp(patterns.map(({ source }) => source).join('|'), 'g');
}

export const BLOCK_COMMENT = /\/\*[^]*?(?:\*\/|$)/;
export const LINE_COMMENT = /\/\/[^\r\n]*/;
/** A string that ends on its line, so that a lone apostrophe begins none. */
export const STRING = /"[^"\\\r\n]*(?:\\[^][^"\\\r\n]*)*"|'[^'\\\r\n]*(?:\\[^][^'\\\r\n]*)*'/;
export const VOID_TAG = /^(area|base|br|col|embed|hr|img|input|link|meta|source|track|wbr)$/i;
