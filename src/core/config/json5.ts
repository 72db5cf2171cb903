// A recursive descent parser for JSON5 (https://json5.org).
//
// Each pattern matches only text that can still become a valid token, so a syntax error is always
// at the character where reading stopped. No pattern repeats a group, because a regular expression
// engine needs stack space for each repetition, and an attribute can hold millions of them.
import { fail } from '../messages/index.js';

/** The deepest nesting that data or an expression may have. It keeps recursion within the stack. */
export const MAX_DEPTH = 64;

const SPACE_OR_COMMENT = /\s+|\/\/.*|\/\*[^]*?\*\//y;
/** Matches a slash that begins no comment, or a block comment that is never closed. */
const BROKEN_COMMENT = /\/(\*[^]*)?/y;
const SIGN = /[+-]/y;
/** Matches an unsigned number, or an unfinished one such as `0x` or `1e`, which converts to NaN. */
const NUMBER = /0x[\da-f]*|((0|[1-9]\d*)(\.\d*)?|\.\d+)(e[+-]?\d*)?|\./iy;
const QUOTE = /["']/y;
/** Matches a run of ordinary characters in a string, or a quote that does not close the string. */
const STRING_PART = /[^"'\\\n\r]+|["']/y;
const HEX_DIGIT = /[\da-f]/iy;
/** Matches what may follow a backslash in a string: a line break, or any character but 1 to 9. */
const ESCAPED = /\r\n|[^1-9]/y;
const LINE_BREAK = /[\n\r\u2028\u2029]/;
const KEY_START = /[$_\p{ID_Start}]/uy;
const KEY_PART = /[$\p{ID_Continue}\u200c\u200d]+/uy;

/** The values that are written as words. No two of them begin with the same letter. */
const WORDS = [true, false, null, Infinity, NaN];
/** The words that may follow a sign. */
const NUMBER_WORDS = [Infinity, NaN];
/** The escapes in a string that stand for a control character. */
export const ESCAPES: Record<string, string> = {
  0: '\0',
  b: '\b',
  f: '\f',
  n: '\n',
  r: '\r',
  t: '\t',
  v: '\v',
};
/** How an error message shows the characters that `JSON.stringify` would write differently. */
const SHOWN_AS: Record<string, string> = {
  "'": "\\'",
  '\0': '\\0',
  '\v': '\\v',
  '\u2028': '\\u2028',
  '\u2029': '\\u2029',
};

/** Parses JSON5. Throws a `bad-json` error for bad syntax and a `limit` error for deep nesting. */
export function parseJson5(text: string): unknown {
  let index = 0;

  /** Moves past what a sticky pattern matches here and returns it. No match gives `''`. */
  function take(pattern: RegExp): string {
    pattern.lastIndex = index;
    return pattern.test(text) ? text.slice(index, (index = pattern.lastIndex)) : '';
  }

  /** Moves past the character if it comes next, and returns whether it did. */
  function accept(character: string): boolean {
    if (text[index] !== character) return false;
    index++;
    return true;
  }

  function skipSpace(): void {
    while (take(SPACE_OR_COMMENT));
    if (take(BROKEN_COMMENT)) reject();
  }

  /** Reads a value, with the spaces and comments on both sides of it. */
  function readValue(depth: number): unknown {
    skipSpace();
    const value = accept('[')
      ? readMembers(']', depth, readValue)
      : accept('{')
        ? Object.fromEntries(readMembers('}', depth, readProperty))
        : (readString() ?? readNumberOrWord());
    skipSpace();
    return value;
  }

  /** Reads the items of an array or the properties of an object, and the closing bracket. */
  function readMembers<Member>(
    closer: string,
    depth: number,
    readMember: (depth: number) => Member,
  ): Member[] {
    checkDepth(depth);
    const members: Member[] = [];
    do {
      skipSpace();
      if (text[index] !== closer) members.push(readMember(depth + 1));
    } while (accept(','));
    return accept(closer) ? members : reject();
  }

  function readProperty(depth: number): [string, unknown] {
    const key = readString() ?? readUnquotedKey();
    skipSpace();
    return accept(':') ? [key, readValue(depth)] : reject();
  }

  function readUnquotedKey(): string {
    let key = '';
    for (let allowed = KEY_START; ; allowed = KEY_PART) {
      let part = take(allowed);
      if (!part && accept('\\')) {
        part = accept('u') ? readHex(4) : reject();
        allowed.lastIndex = 0;
        if (!allowed.test(part)) {
          // The error points at the backslash that begins the escape.
          index -= 6;
          reject('identifier character');
        }
      }
      if (!part) return key || reject();
      key += part;
    }
  }

  /** Reads a quoted string. Returns `undefined` if none begins here. */
  function readString(): string | undefined {
    const quote = take(QUOTE);
    if (!quote) return undefined;
    let string = '';
    while (!accept(quote)) string += accept('\\') ? readEscape() : take(STRING_PART) || reject();
    return string;
  }

  /** Reads what follows a backslash in a string, and returns the text that it stands for. */
  function readEscape(): string {
    if (accept('x')) return readHex(2);
    if (accept('u')) return readHex(4);
    const escaped = take(ESCAPED) || reject();
    // JSON5 has no octal escapes, so no digit may follow `\0`.
    if (escaped === '0' && /\d/.test(text.charAt(index))) reject();
    return LINE_BREAK.test(escaped) ? '' : (ESCAPES[escaped] ?? escaped);
  }

  /** Reads a fixed number of hexadecimal digits, and returns the character with that code. */
  function readHex(length: number): string {
    let digits = '';
    while (digits.length < length) digits += take(HEX_DIGIT) || reject();
    return String.fromCharCode(parseInt(digits, 16));
  }

  function readNumberOrWord(): unknown {
    const sign = take(SIGN);
    const digits = take(NUMBER);
    if (digits && isNaN(Number(digits))) reject();
    const value = digits ? Number(digits) : readWord(sign ? NUMBER_WORDS : WORDS);
    return sign === '-' ? -(value as number) : value;
  }

  /** Reads the name of one of the given values, and returns that value. */
  function readWord(values: typeof WORDS): unknown {
    for (const value of values) {
      const [first, ...rest] = String(value);
      if (accept(first!)) return rest.every(accept) ? value : reject();
    }
    return reject();
  }

  /** Throws the `bad-json` error for the current character, with a guess at what went wrong. */
  function reject(found?: string): never {
    // Destructuring takes a whole code point, which may be two code units long.
    const [character] = text.slice(index);
    const lines = `${text.slice(0, index)}${character ?? ' '}`.split('\n');
    found ??= character ? `character '${show(character)}'` : 'end of input';
    const curly = /[‘’“”]/.test(text) ? ' (curly quotes?)' : '';
    const cutShort = character ? '' : ' (cut short by an apostrophe?)';
    return fail(
      'bad-json',
      `bad JSON5: invalid ${found} at line ${lines.length}, column ${lines.at(-1)!.length}${curly}${cutShort}`,
    );
  }

  const value = readValue(0);
  return index < text.length ? reject() : value;
}

/** Throws a `limit` error if an object or array inside `depth` others is nested too deeply. */
export function checkDepth(depth: number): void {
  if (depth >= MAX_DEPTH) fail('limit', `the attribute is nested over ${MAX_DEPTH} deep`);
}

/** Writes a character for an error message, with an escape for a quote or a control character. */
function show(character: string): string {
  return SHOWN_AS[character] ?? JSON.stringify(character).slice(1, -1).replace('u00', 'x');
}
