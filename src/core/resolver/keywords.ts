// This module speeds up pages with many different selectors, each of which would otherwise search
// the whole document or shadow root. An index of the words in all attribute names and values (the
// keywords) narrows each search to a few elements.
import { getOrCreate } from '../base/index.js';
import { native, selectAll } from '../dom/index.js';
import { oncePerBatch } from '../updates/index.js';

/** Matches a selector without commas, pseudo-classes or partial attribute matches such as `^=`. */
const PLAIN_SELECTOR = /^[\w\s#.>+~=[\]"'-]*$/;
/** Matches each id, class, attribute name and attribute value in a selector. */
const KEYWORD = /(?<=[#.[=]|=["'])[\w-]+/g;
/** Indexing a whole root costs about as much as this many long searches. */
const SEARCHES_PER_INDEX = 25;

/** Returns the selectors that have needed a long search of the root in the current batch. */
export function longSearches(root: Node): Set<string> {
  return oncePerBatch(root, 'long', () => new Set());
}

/**
 * Finds a selector's matches with the index. Returns `undefined` if there have been too few long
 * searches to justify an index, or if the selector is not suitable for it.
 */
export function matchesByKeyword(root: Node, selector: string): Element[] | undefined {
  if (longSearches(root).size <= SEARCHES_PER_INDEX) return undefined;
  const required = selector.replace(/:not\([^()]*\)/g, '');
  if (!PLAIN_SELECTOR.test(required)) return undefined;
  // Each keyword after the last sibling combinator must be on the match or on one of its ancestors.
  const keywords = required.toLowerCase().split(/[+~]/).at(-1)!.match(KEYWORD);
  if (!keywords) return undefined;
  return oncePerBatch(root, `keyword ${selector}`, () => {
    const [rarest] = keywords
      .map((keyword) => indexKeywords(root).get(keyword) ?? new Set<Element>())
      .sort((one, other) => one.size - other.size);
    return [...new Set(selectAll([...rarest!], selector))];
  });
}

/** Returns all matches in the root, using the index once many selectors have been searched for. */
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
