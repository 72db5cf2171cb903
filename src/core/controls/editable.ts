import { isElement, isText, native, tagOf } from '../base/dom.js';

const BLOCK = /^(div|p|li|h\d|pre|blockquote|tr)$/;

/**
 * The text of a `contenteditable` element, with the line breaks that browsers keep as elements.
 * `innerText` would depend on styles, and on whether the element is displayed.
 */
export function readEditable(element: Element): string {
  // The last break only props an empty line open. No-break spaces stand for typed ones.
  return textWithBreaks(element).replace(/\n$/, '').replaceAll('\u00a0', ' ');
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
  const lines = text.replace(/\n$/, '\n\n').split('\n');
  native(element).replaceChildren(
    ...lines
      .flatMap((line) => [document.createElement('br'), line])
      .slice(1)
      .filter(Boolean),
  );
}
