import { toText } from '../core/base/collections.js';
import { closest, isParsed, isText, selectAll } from '../core/base/dom.js';
import { blocks } from '../core/base/ownership.js';
import { expectObject } from '../core/config/options.js';
import type { BuiltIn } from '../core/registry/instance.js';
import { watchContent } from '../core/resolver/changes.js';

/** On each of our `<mark>` elements, which tells them from the page's own, in a snapshot too. */
const FOUND = 'data-searching-found';
/** Their text is not shown as text, or may not hold elements. */
const UNMARKABLE = 'script,style,textarea,option,noscript,svg';

export const searching: BuiltIn<RegExp | null> = {
  name: 'be-searching',
  isReady: isParsed,

  compile(value) {
    const { forText, caseSensitive } = expectObject(value);
    const source = toText(forText).replace(/[$()*+.?[\\\]^{|}]/g, '\\$&');
    return source ? new RegExp(source, caseSensitive ? 'gu' : 'giu') : null;
  },

  connect(instance, search) {
    const { element } = instance;
    unmark(element);
    if (!search) return;
    instance.onUpdate(() => {
      for (const text of unmarkedTexts(element)) mark(text, search);
    });
    instance.onRelease(watchContent(element, () => instance.requestUpdate()));
    instance.onRelease(() => unmark(element));
  },
};

function unmarkedTexts(element: Element): Text[] {
  const walker = document.createTreeWalker(element, NodeFilter.SHOW_TEXT);
  const texts: Text[] = [];
  while (walker.nextNode()) texts.push(walker.currentNode as Text);
  // A template that owns a bare text would leave the marks behind when it hides or removes it.
  return texts.filter(
    (text) => !blocks.has(text) && !closest(text.parentNode, `[${FOUND}],${UNMARKABLE}`),
  );
}

/** The node stays, with the text before the first match, since a range or a framework may hold it. */
function mark(text: Text, search: RegExp): void {
  for (const { 0: found, index } of [...text.data.matchAll(search)].reverse()) {
    const marker = document.createElement('mark');
    marker.toggleAttribute(FOUND);
    marker.textContent = found;
    const rest = text.data.slice(index + found.length);
    text.deleteData(index, text.length);
    text.after(marker, rest);
  }
}

function unmark(element: Element): void {
  for (const marker of selectAll([element], `[${FOUND}]`)) {
    const { previousSibling: before, nextSibling: after } = marker;
    const restored = marker.textContent + (isText(after) ? after.data : '');
    if (isText(after)) after.remove();
    if (isText(before)) before.appendData(restored);
    else marker.before(restored);
    marker.remove();
  }
}
