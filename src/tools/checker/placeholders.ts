export interface Span {
  start: number;
  end: number;
}

const CLOSERS: Record<string, string> = {
  '{{': '}}',
  '{%': '%}',
  '<%': '%>',
  '<?': '?>',
  '<!--#': '-->',
};
const OPENER = /\{\{|\{%|<%|<!--#|<\?(?=php\b|=)/gi;

/** The places in a server's template where the server will put something else. */
export class Placeholders {
  private readonly spans: Span[] = [];

  constructor(private readonly text: string) {
    // The next closer of each kind, so that unclosed openers do not each search the whole text.
    const closerAt: Record<string, number> = {};
    for (const { 0: opener, index: start } of text.matchAll(OPENER)) {
      if (start < (this.spans.at(-1)?.end ?? 0)) continue;
      const known = closerAt[opener] ?? 0;
      const closer =
        known < 0 || known > start + 1 ? known : text.indexOf(CLOSERS[opener]!, start + 2);
      closerAt[opener] = closer;
      if (closer >= 0 && !isStray(text, opener, start, closer))
        this.spans.push({ start, end: closer + CLOSERS[opener]!.length });
      // PHP needs no closer at the end of a file.
      else if (opener === '<?') this.spans.push({ start, end: text.length });
    }
  }

  /** The text at its own length, without the quotes and brackets of the server's language. */
  masked(): string {
    let masked = '';
    let filler = ' ';
    let from = 0;
    for (const { start, end } of this.spans) {
      // Letters continue a name or a value. Spaces between tags leave the tree as it is.
      if (start > from) filler = /[\s>]/.test(this.text[start - 1]!) ? ' ' : 'x';
      masked += this.text.slice(from, start) + filler.repeat(end - start);
      from = end;
    }
    return masked + this.text.slice(from);
  }

  overlap({ start, end }: Span): boolean {
    let [low, high] = [0, this.spans.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (this.spans[middle]!.end <= start) low = middle + 1;
      else high = middle;
    }
    return (this.spans[low]?.start ?? Infinity) < end;
  }
}

/** `{{` in prose or script must not pair up with the `}}` that ends some later attribute. */
function isStray(text: string, opener: string, start: number, closer: number): boolean {
  return opener === '{{' && /\bbe-[\w-]+\s*=|[^{]\{\{/i.test(text.slice(start + 2, closer));
}
