// Many different selectors would each search the whole root. An index of the words in its
// attributes narrows each search to a few elements.
import { getOrCreate } from '../base/index.js';
import { native, selectAll } from '../dom/index.js';
import { oncePerBatch } from '../updates/index.js';

/** One that has no list, pseudo-class or partial value. */
const PLAIN_SELECTOR = /^[\w\s#.>+~=[\]"'-]*$/;
/** An id, a class, or an attribute's name or value. */
const KEYWORD = /(?<=[#.[=]|=["'])[\w-]+/g;
/** An index of the whole root costs about as much as a few dozen long searches. */
const SEARCHES_PER_INDEX = 25;

/** The selectors that have needed a long search in this round. */
export function longSearches(root: Node): Set<string> {
  return oncePerBatch(root, 'long', () => new Set());
}

/** The matches in the root, if many searches have made an index pay and the selector can use it. */
export function matchesByKeyword(root: Node, selector: string): Element[] | undefined {
  if (longSearches(root).size <= SEARCHES_PER_INDEX) return undefined;
  const required = selector.replace(/:not\([^()]*\)/g, '');
  if (!PLAIN_SELECTOR.test(required)) return undefined;
  // Each word after the last sibling combinator is on the match or on an element around it.
  const keywords = required.toLowerCase().split(/[+~]/).at(-1)!.match(KEYWORD);
  if (!keywords) return undefined;
  return oncePerBatch(root, `keyword ${selector}`, () => {
    const [rarest] = keywords
      .map((keyword) => indexKeywords(root).get(keyword) ?? new Set<Element>())
      .sort((one, other) => one.size - other.size);
    return [...new Set(selectAll([...rarest!], selector))];
  });
}

/** Every match in the root, for a caller that may be one of many with a selector of its own. */
export function searchRoot(root: Node, selector: string): Element[] {
  longSearches(root).add(selector);
  return matchesByKeyword(root, selector) ?? selectAll([root], selector);
}

function indexKeywords(root: Node): Map<string, Set<Element>> {
  return oncePerBatch(root, 'keywords', () => {
    const index = new Map<string, Set<Element>>();
    for (const element of selectAll([root], '*')) {
      for (const { name, value } of native(element).attributes) {
        for (const word of `${name} ${value}`.toLowerCase().split(/[^\w-]+/))
          getOrCreate(index, word, () => new Set()).add(element);
      }
    }
    return index;
  });
}
