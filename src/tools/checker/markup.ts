import { type DefaultTreeAdapterTypes as Tree, parse, parseFragment } from 'parse5';
import { Placeholders, type Span } from './placeholders.js';

export type Element = Tree.Element;
export type Parent = Tree.ParentNode;

/** An attribute as the browser reads it, and where it was written. */
export interface Attribute extends Span {
  name: string;
  value: string;
  /** The quote around the value, if any, and the span between the quotes. */
  quote: string;
  written: Span;
}

/** A parsed file or fragment. */
export class Markup {
  readonly placeholders: Placeholders;
  readonly root: Parent;

  constructor(readonly text: string) {
    this.placeholders = new Placeholders(text);
    // A fragment may begin with a table row, which a document would drop.
    const read = /<(html|head|body)[\s>]/i.test(text) ? parse : parseFragment;
    this.root = read(this.placeholders.masked(), {
      sourceCodeLocationInfo: true,
    });
  }

  /** Leaves out those that the server has yet to fill in. */
  attributesOf(element: Element): Attribute[] {
    return element.attrs.flatMap(({ name, value }) => {
      const start = element.sourceCodeLocation?.attrs?.[name]?.startOffset;
      if (start === undefined) return [];
      const attribute = { name, value, ...this.locate(start, name) };
      return this.placeholders.overlap(attribute) ? [] : [attribute];
    });
  }

  /** Where a character of the value stands in the text, given entities and line endings. */
  offsetIn({ written }: Attribute, index: number): number {
    let shift = 0;
    const raw = this.text.slice(written.start, written.end);
    for (const { 0: piece, index: at } of raw.matchAll(/\r\n|&#?\w+[;=]?/g)) {
      if (at >= index + shift) break;
      shift += piece.length - decodedLength(piece);
    }
    return Math.min(written.end, written.start + index + shift);
  }

  /** The parser's own end is unreliable when something follows the closing quote at once. */
  private locate(start: number, name: string): Omit<Attribute, 'name' | 'value'> {
    const syntax = /(\s*=\s*)(?:(")([^"]*)"?|(')([^']*)'?|([^\t\n\f\r >]*))/y;
    const afterName = (syntax.lastIndex = start + name.length);
    const [all = '', equals = '', double, inDouble, single, inSingle, bare = ''] =
      syntax.exec(this.text) ?? [];
    const quote = double ?? single ?? '';
    const from = afterName + equals.length + quote.length;
    const written = { start: from, end: from + (inDouble ?? inSingle ?? bare).length };
    return { start, end: afterName + all.length, quote, written };
  }
}

function decodedLength(piece: string): number {
  if (piece === '\r\n' || piece === '&quot;') return 1;
  return childrenOf(parseFragment(`<a b="${piece}">`))[0]!.attrs[0]!.value.length;
}

/** For a template, those of its content. */
export function childrenOf(parent: Parent): Element[] {
  const { childNodes } = 'content' in parent ? parent.content : parent;
  return childNodes.filter((node) => 'tagName' in node);
}

export function valueOf(element: Element, name: string): string | undefined {
  return element.attrs.find((attribute) => attribute.name === name)?.value;
}

export function isIgnoring(element: Element): boolean {
  return element.attrs.some(({ name }) => /^(data-)?be-ignore$/.test(name));
}

/** Elements in document order. Not recursive, since markup may be nested very deep. */
export function descendantsOf(parent: Parent, enters: (element: Element) => boolean): Element[] {
  const found: Element[] = [];
  const waiting = childrenOf(parent).reverse();
  for (let element; (element = waiting.pop());) {
    found.push(element);
    if (enters(element)) for (const child of childrenOf(element).reverse()) waiting.push(child);
  }
  return found;
}
