import { isElement, isText, native, tagOf } from '../base/dom.js';

const BLOCK = /^(div|p|li|h\d|pre|blockquote|tr)$/;
/** Browsers keep a typed space as a no-break one wherever an ordinary one would collapse. */
const TYPED_SPACE = /(?<!\S)\u00a0|\u00a0(?!\S)/g;

/**
 * The text of a `contenteditable` element, with the line breaks that browsers keep as elements.
 * `innerText` would depend on styles, and on whether the element is displayed.
 */
export function readEditable(element: Element): string {
  // The last break only props an empty line open.
  return textWithBreaks(element).replace(/\n$/, '').replace(TYPED_SPACE, ' ');
}

function textWithBreaks(element: Element): string {
  let text = '';
  for (const node of native(element).childNodes) {
    if (isText(node)) text += node.data;
    else if (!isElement(node)) continue;
    else if (tagOf(node) === 'br') text += '\n';
    else if (BLOCK.test(tagOf(node))) text = endLine(endLine(text) + textWithBreaks(node));
    else text += textWithBreaks(node);
  }
  return text;
}

function endLine(text: string): string {
  return !text || text.endsWith('\n') ? text : `${text}\n`;
}

export function writeEditable(element: Element, text: string): void {
  const lineBreak = () => document.createElement('br');
  const needsBreaks =
    text.includes('\n') && !/^(pre|break)/.test(getComputedStyle(element).whiteSpace);
  const lines = needsBreaks ? text.split('\n') : [text];
  const nodes = lines.flatMap((line) => [lineBreak(), line]).slice(1);
  if (text.endsWith('\n')) nodes.push(lineBreak());
  native(element).replaceChildren(...nodes.filter(Boolean));
}
