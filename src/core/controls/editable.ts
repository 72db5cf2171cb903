import { attributeOf, isElement, isText, native, tagOf } from '../dom/index.js';

const BLOCK = /^(div|p|li|h\d|pre|blockquote|tr)$/;
/** Matches a no-break space that a browser inserts where a typed space would collapse. */
const TYPED_SPACE = /(?<!\S)\u00a0|\u00a0(?!\S)/g;

/**
 * Returns the text of a `contenteditable` element, with `\n` for each line break that is a `<br>`
 * or a block element. `innerText` is not used, because its result depends on styles and on whether
 * the element is displayed.
 */
export function readEditable(element: Element): string {
  const text = textWithBreaks(element, keepsLineBreaks(element));
  // A final line break is only a filler that keeps an empty line visible, and is dropped. The
  // exception is a single `\n` at the end of a text node.
  const mayEndInFiller = !isText(native(element).lastChild) || text.endsWith('\n\n');
  return (mayEndInFiller ? text.replace(/\n$/, '') : text).replace(TYPED_SPACE, ' ');
}

function keepsLineBreaks(element: Element): boolean {
  return (
    attributeOf(element, 'contenteditable') === 'false' ||
    /^(pre|break)/.test(getComputedStyle(element).whiteSpace)
  );
}

function textWithBreaks(element: Element, isPreformatted: boolean): string {
  let text = '';
  for (const node of native(element).childNodes) {
    if (isText(node)) text += isPreformatted ? node.data : withoutIndentation(node);
    else if (!isElement(node)) continue;
    else if (tagOf(node) === 'br') text += '\n';
    else if (BLOCK.test(tagOf(node)))
      text = endLine(endLine(text) + textWithBreaks(node, isPreformatted));
    else text += textWithBreaks(node, isPreformatted);
  }
  return text;
}

/**
 * Collapses the line breaks in a text node, with the indentation around them, as a browser does: to
 * a space between words, and to nothing at the start or end of a line.
 */
function withoutIndentation({ data, previousSibling, nextSibling }: Text): string {
  const isEdge = (side: Node | null) =>
    !side || (isElement(side) && (tagOf(side) === 'br' || BLOCK.test(tagOf(side))));
  return data.replace(/[ \t]*\n[ \t\n]*/g, (blank, at: number) =>
    (!at && isEdge(previousSibling)) || (at + blank.length === data.length && isEdge(nextSibling))
      ? ''
      : ' ',
  );
}

function endLine(text: string): string {
  return !text || text.endsWith('\n') ? text : `${text}\n`;
}

export function writeEditable(element: Element, text: string): void {
  const lineBreak = () => document.createElement('br');
  const lines = text.includes('\n') && !keepsLineBreaks(element) ? text.split('\n') : [text];
  const nodes = lines.flatMap((line) => [lineBreak(), line]).slice(1);
  if (text.endsWith('\n')) nodes.push(lineBreak());
  native(element).replaceChildren(...nodes.filter(Boolean));
}
