import { type DefaultTreeAdapterTypes as Tree, parseFragment } from 'parse5';
import { Placeholders, type Span } from './placeholders.js';
import { piecesOf } from './templates/languages.js';
import { parseTree } from './tree.js';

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

/** An attribute in a start tag: its name, the `=`, and its value in either quote or none. */
const ATTRIBUTE =
  /([^\t\n\f\r />][^\t\n\f\r />=]*)(?:([\t\n\f\r ]*=[\t\n\f\r ]*)(?:(")([^"]*)"?|(')([^']*)'?|([^\t\n\f\r >]*)))?/g;

/** A parsed file or fragment. Positions are in `html`, which is what the server sends for `text`. */
export class Markup {
  readonly placeholders: Placeholders;
  readonly html: string;
  readonly root: Parent;

  /** The ending of `file` tells the template language. */
  constructor(
    readonly text: string,
    file = '',
  ) {
    this.placeholders = new Placeholders(piecesOf(text, file));
    this.html = this.placeholders.html;
    this.root = parseTree(this.html);
  }

  /** Leaves out those that the server has yet to fill in. */
  attributesOf(element: Element): Attribute[] {
    return this.allAttributesOf(element).filter((attribute) => !this.isUnfinished(attribute));
  }

  /** A browser keeps the first of two with one name. With code between them, it may be sent either. */
  allAttributesOf(element: Element): Attribute[] {
    const tag = element.sourceCodeLocation?.startTag;
    if (!tag || !element.attrs.length) return [];
    const ends = new Map<string, number>();
    const [, ...matches] = this.html.slice(tag.startOffset, tag.endOffset).matchAll(ATTRIBUTE);
    return matches.flatMap((match) => {
      const attribute = attributeFrom(match, tag.startOffset + match.index);
      const before = ends.get(attribute.name);
      ends.set(attribute.name, attribute.end);
      const counts = !before || this.placeholders.overlap({ start: before, end: attribute.start });
      return counts ? attribute : [];
    });
  }

  /** With no quote to end it, a name or a value runs on into a placeholder that follows. */
  isUnfinished({ start, end, quote }: Attribute): boolean {
    return this.placeholders.overlap({ start, end: quote ? end : end + 1 });
  }

  /** Where a character of the value stands, given entities and line endings. */
  offsetIn({ written }: Attribute, index: number): number {
    let shift = 0;
    const raw = this.html.slice(written.start, written.end);
    for (const { 0: piece, index: at } of raw.matchAll(/\r\n|&#?\w+[;=]?/g)) {
      if (at >= index + shift) break;
      shift += piece.length - decode(piece).length;
    }
    return Math.min(written.end, written.start + index + shift);
  }
}

function attributeFrom(match: RegExpMatchArray, start: number): Attribute {
  const [all, name = '', equals = '', double, inDouble, single, inSingle, bare = ''] = match;
  const quote = double ?? single ?? '';
  const raw = inDouble ?? inSingle ?? bare;
  const from = start + name.length + equals.length + quote.length;
  const written = { start: from, end: from + raw.length };
  const end = start + all.length;
  return { name: name.toLowerCase(), value: decode(raw), start, end, quote, written };
}

function decode(raw: string): string {
  if (!/[&\r\0]/.test(raw)) return raw;
  return childrenOf(parseFragment(`<a b="${raw.replaceAll('"', '&quot;')}">`))[0]!.attrs[0]!.value;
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
