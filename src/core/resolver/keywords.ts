import { getOrCreate } from '../base/index.js';
import { matches, native, selectAll } from '../dom/index.js';
import { oncePerRound } from '../updates/index.js';

/** A plain selector that ends in an id, a class, or an attribute's name or value. */
const ENDS_IN_KEYWORD = /^[\w\s#.>+~=[\]"'-]*(?:[#.[]|=["']?)([\w-]+)["']?\]?$/;
/** An index of the whole root costs about as much as this many long searches. */
const SEARCHES_PER_INDEX = 50;

/** The selectors that have needed a long search in this round. */
export function longSearches(root: Node): Set<string> {
  return oncePerRound(root, 'long', () => new Set());
}

/** The matches in the root, if many searches have made an index pay and the selector can use it. */
export function matchesByKeyword(root: Node, selector: string): Element[] | undefined {
  const keyword =
    longSearches(root).size > SEARCHES_PER_INDEX &&
    ENDS_IN_KEYWORD.exec(selector.toLowerCase())?.[1];
  if (!keyword) return undefined;
  return oncePerRound(root, `keyword ${selector}`, () =>
    [...(indexKeywords(root).get(keyword) ?? [])].filter((one) => matches(one, selector)),
  );
}

function indexKeywords(root: Node): Map<string, Set<Element>> {
  return oncePerRound(root, 'keywords', () => {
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
