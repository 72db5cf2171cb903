import { BLOCK_COMMENT, STRING, Scanner, anyOf } from './scanner.js';

/** Code between two marks, such as `<% %>`. */
export interface Delimiters {
  opener: RegExp;
  closer: string;
  isComment?: boolean;
  /** Finds the closer, and the strings and braces that may hold a false one. */
  tokens?: RegExp;
  /** True if the opener may as well be prose, a style or a script. */
  mayBeStray?: boolean;
}

/** Code has no tags outside its strings, so one of these means that the opener was none. */
const MARKUP = /<\/?[a-z][\w-]*[\s>]/;
/** More open braces than this are a run of stray openers. */
const MAX_DEPTH = 20;
const codeUpTo = (closer: RegExp) => anyOf(closer, /[{}]/, STRING, /`[^`]*`/, MARKUP);

const OUTPUT = { opener: /\{\{/, closer: '}}', tokens: codeUpTo(/\}\}/), mayBeStray: true };
const STATEMENT = { opener: /\{%/, closer: '%}', tokens: codeUpTo(/%\}/) };
const comment = (opener: RegExp, closer: string) => ({ opener, closer, isComment: true });

/** In double quotes, `{$row["name"]}` may hold more quotes. */
export const PHP_STRING =
  /"(?:\{\$[^{}\r\n]*\}|\{(?!\$[^{}\r\n]*\})|\\[^]|[^"\\{])*"|'[^'\\]*(?:\\[^][^'\\]*)*'/;
const HEREDOC = /<<<[ \t]*["']?(\w+)["']?\r?\n(?:[^]*?\n)??[ \t]*\1\b/;
const PHP_TOKENS = anyOf(
  HEREDOC,
  /\?>/,
  PHP_STRING,
  BLOCK_COMMENT,
  /(?:\/\/|#(?!\[))(?:(?!\?>).)*/,
);

/**
 * The marks that any file may hold, since many template languages name their files `.html`.
 * Of two that begin alike, the longer comes first.
 */
export const COMMON: Delimiters[] = [
  comment(/\{\{--/, '--}}'),
  comment(/<%--/, '--%>'),
  comment(/<%#/, '%>'),
  // Not a style such as `@media print{#menu{…}}`.
  comment(/\{#(?=[\s<-]|[^{}\r\n]*#\}|\{[{%])/, '#}'),
  // A comment in Handlebars, but a negation in other languages.
  { opener: /\{\{~?!/, closer: '}}' },
  OUTPUT,
  STATEMENT,
  { opener: /<%/, closer: '%>' },
  { opener: /<\?(?=[pP][hH][pP]\b|=)/, closer: '?>', tokens: PHP_TOKENS },
  { opener: /<!--#/, closer: '-->' },
];
export const PHP = [{ opener: /<\?(?=\s)/, closer: '?>', tokens: PHP_TOKENS }, ...COMMON];
export const TWIG = [comment(/\{#/, '#}'), ...COMMON];
export const HANDLEBARS = [comment(/\{\{~?!(?!--)/, '}}'), ...COMMON];
export const JSP = [{ opener: /[$#]\{/, closer: '}', tokens: codeUpTo(/\}/) }, ...COMMON];
/** What a server passes on untouched is as a rule a template for the browser. */
const VERBATIM = [OUTPUT];

/** Comments and verbatim blocks whose closer can be written in several ways. */
const BLOCKS = [
  { opener: /\{\{-?\s*\/\*/y, closer: /\*\/\s*-?\}\}/g },
  { opener: /\{\{~?!--/y, closer: /--~?\}\}/g },
  { opener: /\{%-?\s*(?:comment|doc)\b/y, closer: /\{%-?\s*end(?:comment|doc)\s*-?%\}/g },
  {
    opener: /\{%[-~+]?\s*(?:raw|verbatim)\s*[-~+]?%\}/y,
    closer: /\{%[-~+]?\s*end(?:raw|verbatim)\s*[-~+]?%\}/g,
    isVerbatim: true,
  },
];

/** The name of a tag that the server replaces: `<c:if>`, `<twig:Card>`, `<flux:input>`. */
export const COMPONENT = /(?<=<\/?)[a-zA-Z]+:[\w.:-]+/;
/** `<Field>` or `<Ui::Field>`, but not an HTML tag in capitals. */
export const EMBER_COMPONENT = /(?<=<\/?)[A-Z]+[a-z][\w.:]*/;

/** Reads the languages that put their code between marks: Twig, Go, Handlebars, PHP, ERB and their kin. */
export class DelimitedScanner extends Scanner {
  private readonly openers: Map<Delimiters, RegExp>;
  private readonly starts: RegExp;

  /** `others` find the names of components, and whatever a subclass reads in `readOther`. */
  constructor(text: string, all: Delimiters[], ...others: RegExp[]) {
    super(text);
    this.openers = new Map(all.map((one) => [one, new RegExp(one.opener, 'y')]));
    this.starts = anyOf(...all.map(({ opener }) => opener), ...others);
  }

  protected read(): void {
    for (let start; (start = this.match(this.starts));) {
      this.keep(start.index);
      if (!this.readBlock() && !this.readDelimited()) this.readOther(start[0]);
    }
  }

  /** Deals with a start that opens no delimited code. */
  protected readOther(start: string): void {
    if (/^\w/.test(start)) this.skip(this.at + start.length);
    else this.keep(this.at + start.length);
  }

  /** Reads up to the closer, and past it. Returns false if there is none. */
  protected readVerbatim(from: number, closer: RegExp): boolean {
    const end = this.match(closer, from);
    if (!end) return false;
    const after = end.index + end[0].length;
    for (const piece of new DelimitedScanner(this.text.slice(from, end.index), VERBATIM).scan())
      this.pieces.push({ ...piece, from: from + piece.from });
    this.drop(after);
    return true;
  }

  private readBlock(): boolean {
    for (const { opener, closer, isVerbatim } of BLOCKS) {
      const from = this.endOf(opener);
      if (!from) continue;
      if (isVerbatim) return this.readVerbatim(from, closer);
      const end = this.endOf(closer, from - 2);
      if (end) this.drop(end);
      return !!end;
    }
    return false;
  }

  private readDelimited(): boolean {
    for (const [delimiters, opener] of this.openers) {
      const from = this.endOf(opener);
      const end = from && this.endOfCode(delimiters, from);
      if (!end) continue;
      if (delimiters.isComment) this.drop(end);
      else this.skip(end);
      return true;
    }
    return false;
  }

  private endOfCode({ closer, tokens, mayBeStray }: Delimiters, from: number): number | undefined {
    const first = this.after(closer, from);
    // PHP needs no closer at the end of a file.
    if (closer === '?>')
      return (first && this.afterCode(from, closer, tokens!)) ?? this.text.length;
    if (!first || !tokens) return first;
    // `{{` in prose or script must not pair up with the `}}` that ends some later attribute.
    const isStray = () => /\bbe-[\w-]+\s*=|[^{]\{\{/i.test(this.text.slice(from, first));
    return this.afterCode(from, closer, tokens) ?? (mayBeStray && isStray() ? undefined : first);
  }

  /** The position after the first closer outside strings and braces, if the code is sound up to there. */
  private afterCode(from: number, closer: string, tokens: RegExp): number | undefined {
    let depth = 0;
    for (let token, at = from; (token = this.match(tokens, at));) {
      const { 0: text, index } = token;
      if (text === closer && !depth) return index + text.length;
      if (text === '{') depth++;
      else if (text.startsWith('}')) depth--;
      if (depth < 0 || depth > MAX_DEPTH || /^<[^<]/.test(text)) break;
      at = index + (text === '}}' ? 1 : text.length);
    }
    return undefined;
  }
}
