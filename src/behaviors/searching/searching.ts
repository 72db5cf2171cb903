// be-searching wraps each occurrence of a text in a `<mark>` element.
import { toText } from '../../core/base/index.js';
import { SEARCH_MARKER, closest, isBlank, isParsed } from '../../core/dom/index.js';
import { blockByNode } from '../../core/ownership/index.js';
import { expectObject } from '../../core/config/index.js';
import { watchContent } from '../../core/watching/index.js';
import type { BuiltIn } from '../../core/registry/index.js';
import { Marks } from './marks.js';

/** Matches elements whose text is not displayed, cannot contain a `<mark>`, or is editable. */
const UNMARKABLE =
  'script,style,title,textarea,select,option,noscript,svg,[contenteditable]:not([contenteditable=false])';

export const searching: BuiltIn<RegExp | null> = {
  name: 'be-searching',
  isReady: isParsed,

  compile(value) {
    const { forText, caseSensitive } = expectObject(value);
    // A browser shows any run of white space, such as a line break in the HTML, as one space.
    const source = toText(forText)
      .replace(/[$()*+.?[\\\]^{|}]/g, '\\$&')
      .replace(/\s+/g, '\\s+');
    return source ? new RegExp(source, caseSensitive ? 'gu' : 'giu') : null;
  },

  connect(controller, search) {
    const { element } = controller;
    const marks = new Marks(element);
    marks.clear();
    if (!search) return;
    controller.onUpdate(() => {
      marks.dropStale();
      for (const text of unmarkedTexts(element)) marks.add(text, search);
    });
    controller.onRelease(watchContent(element, () => controller.requestUpdate()));
    controller.onRelease(() => marks.clear());
  },
};

function unmarkedTexts(element: Element): Text[] {
  const walker = document.createTreeWalker(element, NodeFilter.SHOW_TEXT);
  const texts: Text[] = [];
  while (walker.nextNode()) texts.push(walker.currentNode as Text);
  // Blank text nodes are skipped, because most only format the HTML, as between table cells. Text
  // at the top level of a row or a branch is skipped too, because the template would leave the
  // marks behind when it hides or removes that text.
  return texts.filter(
    (text) =>
      !isBlank(text) &&
      !blockByNode.has(text) &&
      !closest(text.parentNode, `[${SEARCH_MARKER}],${UNMARKABLE}`),
  );
}
