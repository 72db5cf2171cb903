import { attributeOf, isElement, isText, native, tagOf } from '../dom/index.js';

const BLOCK = /^(div|p|li|h\d|pre|blockquote|tr)$/;
/** Browsers keep a typed space as a no-break one wherever an ordinary one would collapse. */
const TYPED_SPACE = /(?<!\S)\u00a0|\u00a0(?!\S)/g;

/**
 * The text of a `contenteditable` element, with the line breaks that browsers keep as elements.
 * `innerText` would depend on styles, and on whether the element is displayed.
 */
export function readEditable(element: Element): string {
  const text = textWithBreaks(element, keepsLineBreaks(element));
  // The last break only props an empty line open, unless it is a single one in the text itself.
  const isProp = !isText(native(element).lastChild) || text.endsWith('\n\n');
  return (isProp ? text.replace(/\n$/, '') : text).replace(TYPED_SPACE, ' ');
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

/** A line break in the markup shows as a space between words, and as nothing at the edge of a line. */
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
