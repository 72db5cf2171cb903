import {
  BLOCK_COMMENT,
  LINE_COMMENT,
  type Piece,
  STRING,
  Scanner,
  VOID_TAG,
  anyOf,
} from './scanner.js';

const TOKENS = anyOf(LINE_COMMENT, BLOCK_COMMENT, STRING, /[\w$]+!?|[)\]]!|=>|<<|\+\+|--|\S/);
const REGULAR_EXPRESSION = /\/(?:[^\\/[\r\n]|\\.|\[(?:[^\\\]\r\n]|\\.)*\])+\//y;
/** After these tokens a value begins: `<` is then a tag, and `/` a regular expression. */
const BEFORE_VALUE = /^(?:[([{},;:?=&|*%!+-]|=>|return|yield|await|default|case|else|do)$/;
const TYPE_PARAMETERS = /<(?:const\s+\w|[\w$]+\s*(?:[,=]|extends\s+[^\s=>]))/y;

const TAG = /<(\/?)([a-zA-Z_$][\w$.:-]*|(?=>))/y;
const COMMENTS = /\{(?:\s|\/\/.*[\r\n]|\/\*(?:(?!\*\/)[^])*\*\/)*\}/y;
const IN_TAG = anyOf(/"[^"]*"|'[^']*'|\/?>|[{`]/, BLOCK_COMMENT, /(?<=\s)\/\/.*/);
/** A string in braces, with nothing in it to compute, and no escapes but those of quotes. */
const LITERAL = /(?<==\s*)\{\s*(["'`])((?:(?!\1|\$\{)[^\\]|\\["'`])*)\1\s*\}/y;
/** A start tag after which braces are not code. */
const RAW = /^<(script|style)[\s>]|\sis:raw\b/;
const FRONTMATTER = /\s*---[^]*?^---/my;

/** Reads JSX and TSX: code, with elements in it that hold code in braces. */
export class JsxScanner extends Scanner {
  /** True where markup follows HTML's rules: it has `<!-- -->`, void tags, and raw scripts. */
  protected readonly isHtml: boolean = false;

  protected read(): void {
    while (this.at < this.text.length) this.skip(this.readCode(this.at));
  }

  /** Reads one element, or one piece of code or comment. */
  protected readMarkup(): void {
    const open: string[] = [];
    do {
      const start = this.match(/[<{]/g);
      this.keep(start?.index ?? this.text.length);
      if (!start) return;
      if (start[0] === '{') this.readBraces();
      else if (this.match(TAG)) this.readTag(open);
      else if (this.match(/<!--/y)) this.keep(this.after('-->') ?? this.text.length);
      else this.keep(this.at + 1);
    } while (open.length);
  }

  /** Reads the elements in code, and returns the position after the brace that ends it. */
  private readCode(from: number): number {
    let previous = '{';
    for (let found, at = from, depth = 1; (found = this.match(TOKENS, at));) {
      const { 0: token, index } = found;
      at = index + token.length;
      if (/^\/[/*]/.test(token)) continue;
      const isValue = BEFORE_VALUE.test(previous);
      previous = token;
      if (token === '{') depth++;
      else if (token === '}' && !--depth) return at;
      else if (token === '`') at = this.afterTemplateLiteral(at);
      else if (token === '/' && isValue) at = this.endOf(REGULAR_EXPRESSION, index) ?? at;
      else if (token === '<' && isValue && this.isElement(index)) {
        this.skip(index);
        this.readMarkup();
        at = this.at;
        // Astro lets elements follow each other with nothing around them.
        if (this.isHtml && this.match(/\s*</y)) previous = ',';
      }
    }
    return this.text.length;
  }

  private afterTemplateLiteral(from: number): number {
    for (let mark, at = from; (mark = this.match(/\\[^]|`|\$\{/g, at));) {
      at = mark.index + mark[0].length;
      if (mark[0] === '`') return at;
      if (mark[0] === '${') at = this.readCode(at);
    }
    return this.text.length;
  }

  /** TypeScript's `<T>(item: T) => T` begins like an element, but nothing closes it. */
  private isElement(at: number): boolean {
    if (this.isHtml && this.match(/<!--/y, at)) return true;
    const [tag, closing, name] = this.match(TAG, at) ?? [];
    if (!tag || closing || this.match(TYPE_PARAMETERS, at)) return false;
    return !this.match(/>\s*\(/y, at + tag.length) || !!this.after(`</${name}>`, at);
  }

  private readBraces(): void {
    const afterComments = this.endOf(COMMENTS);
    if (afterComments) this.drop(afterComments);
    else this.skip(this.readCode(this.at + 1));
  }

  private readTag(open: string[]): void {
    const from = this.at;
    const [tag, closing, name = ''] = this.match(TAG)!;
    const isComponent = /^[^a-z]|\./.test(name) || (this.isHtml && name === 'slot');
    const isVoid = !isComponent && VOID_TAG.test(name);
    if (name) this.readUpToTagEnd(from + tag.length, name, isComponent);
    const mark = this.match(/\/?>/y, name ? this.at : from + tag.length);
    if (!mark) return this.keep(this.text.length);

    const end = mark.index + mark[0].length;
    const isSelfClosing = mark[0] === '/>';
    // A fragment sends nothing. In HTML, `/>` would leave the element open.
    if (!name) this.drop(end);
    else if (isSelfClosing && !isVoid && !isComponent) this.replace(end, `></${name}>`);
    else this.keep(end);

    if (closing) {
      if (open.includes(name)) open.length = open.lastIndexOf(name);
    } else if (!isSelfClosing && !(isVoid && this.isHtml)) {
      open.push(name);
      if (this.isHtml && RAW.test(this.text.slice(from, end))) {
        const after = this.after(`</${name}`);
        this.keep(after ? after - `</${name}`.length : this.text.length);
      }
    }
  }

  /** Elements in an attribute's code are sent before the tag, since they cannot stand within it. */
  private readUpToTagEnd(afterName: number, name: string, isComponent: boolean): void {
    const tag: Piece[] = [];
    const holdBack = (read: () => void) => {
      const count = this.pieces.length;
      read();
      tag.push(...this.pieces.splice(count));
    };
    holdBack(() => {
      this.keep(afterName - name.length);
      if (isComponent) this.skip(this.afterTypeArguments(afterName));
      else this.keep(afterName);
    });
    for (let found; (found = this.match(IN_TAG));) {
      const { 0: mark, index } = found;
      const end = index + mark.length;
      holdBack(() => this.keep(index));
      if (/^\/?>/.test(mark)) break;
      if (/^["']/.test(mark)) holdBack(() => this.keep(end));
      else if (mark.startsWith('/')) holdBack(() => this.replace(end, ' '));
      else if (this.match(LITERAL)) holdBack(() => this.readLiteral());
      else {
        tag.push({ from: index }, { from: index, text: ' ' });
        this.at = mark === '{' ? this.readCode(end) : this.afterTemplateLiteral(end);
      }
    }
    this.pieces.push(...tag);
  }

  private afterTypeArguments(from: number): number {
    if (this.text[from] !== '<') return from;
    let at = from;
    for (let mark, depth = 0; (mark = this.match(/<|(?<!=)>/g, at));) {
      at = mark.index + 1;
      depth += mark[0] === '<' ? 1 : -1;
      if (!depth) break;
    }
    return at;
  }

  /** Sends `{'text'}` as `"text"`. */
  private readLiteral(): void {
    const [all, quote, text] = this.match(LITERAL)!;
    const end = this.at + all.length;
    this.replace(this.at + all.indexOf(quote!) + 1, '"');
    for (const [part] of text!.matchAll(/\\?["&]|\\.|[^\\"&]+/g)) {
      const escaped = part.replace('\\', '').replace('&', '&amp;').replace('"', '&quot;');
      this.replace(this.at + part.length, escaped);
    }
    this.replace(end, '"');
  }
}

/** Reads Astro: a script between `---` lines, then HTML that holds code as JSX does. */
export class AstroScanner extends JsxScanner {
  protected override readonly isHtml = true;

  protected override read(): void {
    this.drop(this.endOf(FRONTMATTER) ?? 0);
    while (this.at < this.text.length) this.readMarkup();
  }
}
