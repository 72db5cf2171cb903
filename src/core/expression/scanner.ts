import { ESCAPES } from '../config/index.js';
import { SyntaxFault, quote } from '../messages/index.js';

export const NAME = /^[\p{ID_Start}$_][\p{ID_Continue}$]*$/u;
export const NUMBER = /^(0x[\da-f]+|(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?)$/i;

/** Matches a number, a word, an operator of several characters, or any other one character. */
const TOKEN =
  /0x[\da-f]+|(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?|[\p{ID_Continue}$]+|[=!]==|[=!<>+-]=|=>|\?\.(?!\d)|\+\+|--|&&|\|\||\?\?|[^]|$/iuy;
const SPACE = /\s*/y;
const PLAIN_TEXT = /[^\\'"`$]+|[^]/y;
const ESCAPE =
  /\\(?:x([\da-fA-F]{2})|u([\da-fA-F]{4})|u\{(10[\da-fA-F]{4}|[\da-fA-F]{1,5})\}|([^xu]))/y;

/** Splits the text of an expression into tokens, and stays one token ahead of the parser. */
export class Scanner {
  /** The position in the text at which `token` begins. */
  index = 0;
  /** The next token, or an empty string at the end of the text. */
  token = '';

  constructor(readonly text: string) {
    this.moveTo(0);
  }

  next(): string {
    const { token } = this;
    this.moveTo(this.index + token.length);
    return token;
  }

  take(token: string): boolean {
    return this.token === token && (this.next(), true);
  }

  expect(token: string): void {
    if (!this.take(token)) this.failExpecting(quote(token));
  }

  /**
   * Consumes the text that a sticky pattern matches at `index`, whatever tokens that text spans.
   */
  takeMatch(pattern: RegExp): RegExpExecArray | null {
    const match = this.matchAt(pattern, this.index);
    if (match) this.moveTo(this.index + match[0].length);
    return match;
  }

  /**
   * Consumes a string literal, and returns its text with the escapes resolved. The character at
   * `index` is skipped, and `mark` is the closing quote. In a template literal the text may end at
   * `${` instead, and then `isOpen` is true.
   */
  takeText(mark: string): [text: string, isOpen: boolean] {
    const { text } = this;
    let result = '';
    for (let at = this.index + 1; at < text.length;) {
      const isOpen = mark === '`' && text.startsWith('${', at);
      if (isOpen || text[at] === mark) {
        this.moveTo(at + (isOpen ? 2 : 1));
        return [result, isOpen];
      }
      const piece =
        this.matchAt(text[at] === '\\' ? ESCAPE : PLAIN_TEXT, at) ?? this.fail('a bad escape', at);
      result += text[at] === '\\' ? unescape(piece) : piece[0];
      at += piece[0].length;
    }
    return this.fail('the text has no closing quote');
  }

  failExpecting(expected: string): never {
    const found = this.token ? quote(this.token) : 'the end';
    return this.fail(`expected ${expected} but found ${found}`);
  }

  fail(problem: string, index = this.index): never {
    throw new SyntaxFault(problem, this.text, index);
  }

  private moveTo(index: number): void {
    this.index = index + this.matchAt(SPACE, index)![0].length;
    this.token = this.matchAt(TOKEN, this.index)![0];
  }

  private matchAt(pattern: RegExp, index: number): RegExpExecArray | null {
    pattern.lastIndex = index;
    return pattern.exec(this.text);
  }
}

function unescape([, byte, unit, point, character]: RegExpExecArray): string {
  if (character) return character === '\n' ? '' : (ESCAPES[character] ?? character);
  return String.fromCodePoint(parseInt((byte ?? unit ?? point)!, 16));
}
