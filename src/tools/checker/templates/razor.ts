import { BLOCK_COMMENT, LINE_COMMENT, STRING, Scanner, VOID_TAG, anyOf } from './scanner.js';

const RAW_STRING = /"""[^]*?"""|@\$?"(?:[^"]|"")*"/;
const INERT = [RAW_STRING, STRING, LINE_COMMENT, BLOCK_COMMENT, /@\*[^]*?\*@/];
const BRACKETS = anyOf(...INERT, /[()[\]{}]/);
/** Such as `#region`. It counts as a comment. */
const PREPROCESSOR_LINE = /#(?<=[\r\n][ \t]*#).*/;
const CODE_TOKENS = anyOf(...INERT, PREPROCESSOR_LINE, /@[:<]/, /\w+|\S/);

const NAME = /[\p{L}_][\p{L}\p{N}_]*/uy;
const MEMBER = /[?!]?\.[\p{L}_][\p{L}\p{N}_]*|[?!](?=\[)/uy;
const EMAIL = /(?<=[\p{L}\p{N}])@[\p{L}\p{N}]/uy;
const DIRECTIVE =
  /(?<=^[ \t]*)@(?:model|inherits|inject|implements|attribute|typeparam|page|layout|namespace|\w+TagHelper|using(?![ \t]*\())[ \t].*/my;
/** The start of a statement with a block, and of each further block of that statement. */
const STATEMENT =
  /@(?:(?:if|for|foreach|while|switch|using|lock|await\s+(?:foreach|using)|helper\s+\w+)\s*(?=\()|(?:do|try|code|functions)\s*(?=\{)|(?=\{))/y;
const CLAUSE = /\s*(?:else\s+if|else|catch|when|finally|while)\s*(?=[({])/y;

/** Each of these also finds the next `@`, since code may begin anywhere. */
const orCode = (pattern: RegExp) => new RegExp(`@|${pattern.source}`, 'gi');
const TAG = orCode(/<!--|<\/?!?[a-z][\w.:-]*/);
const IN_TAG = orCode(/=\s*["']|\/?>/);
const ENDS: Record<string, RegExp> = {
  '"': orCode(/"/),
  "'": orCode(/'/),
  '<!--': orCode(/-->/),
  '@:': orCode(/[\r\n]/),
  script: orCode(/(?=<\/script)/),
  style: orCode(/(?=<\/style)/),
};
/** An attribute of Razor's own, such as `@onclick="() => Pick("a")"`, whose value is code. */
const CODE_ATTRIBUTE = /(?<=\s)@[\w:-]+="/y;
/** A component or a tag helper, or the `<text>` that only marks markup. */
const COMPONENT = /^(?:[A-Z].*[a-z].*|.*:.*|text|partial|component|environment|cache)$/;

/** Reads Razor, where `@` begins C#, and a tag within a block of C# begins markup again. */
export class RazorScanner extends Scanner {
  protected read(): void {
    this.readMarkup(false);
  }

  /** Within code, markup lasts for one element. */
  private readMarkup(isInCode: boolean): void {
    let outermost: string | undefined;
    let depth = 0;
    for (let start; (start = this.readUpTo(TAG));) {
      if (start === '<!--') this.readPast(ENDS[start]!);
      else {
        const name = start.replace(/^<\/?!?/, '');
        const step = this.readTag(start, name);
        if (name.toLowerCase() === (outermost ??= name.toLowerCase())) depth += step;
      }
      if (isInCode && depth <= 0) return;
    }
  }

  /** Returns 1 if the tag opens an element, and -1 if it closes one. */
  private readTag(start: string, name: string): number {
    const isClosing = start.startsWith('</');
    const end = this.at + start.length;
    this.replace(end - name.length, isClosing ? '</' : '<');
    if (COMPONENT.test(name)) this.skip(end);
    else this.keep(end);

    let mark;
    while ((mark = this.readPast(IN_TAG))?.startsWith('=')) this.readPast(ENDS[mark.at(-1)!]!);
    if (isClosing) return -1;
    if (mark === '/>' || (VOID_TAG.test(name) && !COMPONENT.test(name))) return 0;
    if (name === 'script' || name === 'style') this.readUpTo(ENDS[name]!);
    return 1;
  }

  /** Reads text, and the code in it, up to a match. Returns the match. */
  private readUpTo(pattern: RegExp): string | undefined {
    for (let found; (found = this.match(pattern));) {
      this.keep(found.index);
      if (found[0] !== '@') return found[0];
      if (pattern === IN_TAG && this.match(CODE_ATTRIBUTE)) this.readCodeAttribute();
      else this.readTransition();
    }
    this.keep(this.text.length);
    return undefined;
  }

  private readPast(pattern: RegExp): string | undefined {
    const found = this.readUpTo(pattern);
    if (found) this.keep(this.at + found.length);
    return found;
  }

  private readCodeAttribute(): void {
    let at = this.endOf(CODE_ATTRIBUTE)!;
    for (let mark; (mark = this.match(/["({]/g, at));) {
      at = (mark[0] !== '"' && this.afterBrackets(mark.index, BRACKETS)) || mark.index + 1;
      if (mark[0] === '"') break;
    }
    this.skip(at);
  }

  private readTransition(): void {
    const next = this.at + 1;
    if (this.text[next] === '@') return this.replace(next + 1, '@');
    if (this.text[next] === '*') return this.drop(this.after('*@', next + 1) ?? this.text.length);
    if (this.match(EMAIL)) return this.keep(next);
    const statement = this.endOf(STATEMENT);
    if (statement) return this.readStatement(statement);
    const end = this.endOf(DIRECTIVE) ?? this.afterExpression(next);
    if (end) this.skip(end);
    else this.keep(next);
  }

  private afterExpression(from: number): number | undefined {
    if (this.text[from] === '(') return this.afterBrackets(from, BRACKETS);
    let end = this.endOf(NAME, this.endOf(/await\s+/y, from) ?? from);
    while (end) {
      const further = this.match(/[([]/y, end)
        ? this.afterBrackets(end, BRACKETS)
        : this.endOf(MEMBER, end);
      if (!further) break;
      end = further;
    }
    return end;
  }

  private readStatement(afterKeyword: number): void {
    for (let at: number | undefined = afterKeyword; at; at = this.endOf(CLAUSE)) {
      if (this.text[at] === '(') at = this.afterBrackets(at, BRACKETS) ?? at;
      const block = this.endOf(/(?:\s|\/\/.*[\r\n]|@\*(?:(?!\*@)[^])*\*@)*\{/y, at);
      this.skip(block ?? at);
      if (block) this.readBlock();
    }
  }

  /** Reads past the closing brace. Only where a statement may begin is `<` a tag, not a generic. */
  private readBlock(): void {
    let previous = '{';
    for (let found, at = this.at, depth = 1; (found = this.match(CODE_TOKENS, at));) {
      const { 0: token, index } = found;
      at = index + token.length;
      if (token === '{') depth++;
      if (token === '}' && !--depth) return this.skip(at);
      const isStatement = /^[{};:]$/.test(previous);
      if (/^@[:<]/.test(token) || (isStatement && this.match(/<[a-z!/]/iy, index))) {
        this.skip(index);
        this.drop(token === '@:' ? at : at - 1);
        if (token === '@:') this.readPast(ENDS[token]!);
        else this.readMarkup(true);
        [at, previous] = [this.at, ';'];
      } else if (token === '@' && isStatement && !this.match(STATEMENT, index)) {
        // An expression that is written out needs no semicolon.
        at = this.afterExpression(at) ?? at;
      } else if (!/^(\/[/*]|@\*|#)/.test(token)) previous = token;
    }
    this.skip(this.text.length);
  }
}
