// Marking a match splits a text node. The original node keeps the text before the first match,
// because a template's output or a framework may hold a reference to that node. The rest goes into
// new `<mark>` and text nodes after it, called pieces. The code that holds the original node,
// called its owner, knows nothing of the pieces.
import { SEARCH_MARKER, isText, native, selectAll } from '../../core/dom/index.js';

/**
 * Maps each split text node to its pieces. The last piece is an empty text node, whose absence
 * shows that `normalize()` has run, since nothing else removes only that node.
 */
const piecesOf = new WeakMap<Node, ChildNode[]>();
/** Holds the split text nodes whose `data` the owner has changed since the split. */
const rewritten = new WeakSet<Node>();
let observer: MutationObserver | undefined;

function noteRewrites(records: MutationRecord[]): void {
  for (const { target } of records) rewritten.add(target);
}

/** Runs this module's own edits, and discards their mutation records so they are not rewrites. */
function editTexts(edit: (observer: MutationObserver) => void): void {
  observer ??= new MutationObserver(noteRewrites);
  noteRewrites(observer.takeRecords());
  edit(observer);
  observer.takeRecords();
}

/** Adds and removes the `<mark>` elements inside one element. */
export class Marks {
  private readonly splitTexts = new Set<Text>();

  constructor(private readonly element: Element) {}

  add(text: Text, search: RegExp): void {
    const { data } = text;
    const matches = [...data.matchAll(search)];
    if (!matches.length) return;
    const pieces = matches.flatMap(({ 0: found, index }, position) => {
      const marker = document.createElement('mark');
      marker.toggleAttribute(SEARCH_MARKER);
      marker.textContent = found;
      return [marker, new Text(data.slice(index + found.length, matches[position + 1]?.index))];
    });
    pieces.push(new Text());
    editTexts((observer) => {
      text.deleteData(matches[0]!.index, data.length);
      for (const piece of pieces.toReversed()) text.after(piece);
      observer.observe(text, { characterData: true });
    });
    rewritten.delete(text);
    piecesOf.set(text, [...pieces, ...(piecesOf.get(text) ?? [])]);
    this.splitTexts.add(text);
    // Appended text belongs after the pieces, and would otherwise be mistaken for a rewrite. The
    // node's `appendData` is therefore overridden to undo the split first.
    text.appendData = (more) => {
      editTexts(() => rejoin(text));
      text.appendData(more);
    };
  }

  /** Undoes the split of each text node that its owner has rewritten, moved or removed. */
  dropStale(): void {
    editTexts(() => {
      for (const text of this.splitTexts) {
        const first = piecesOf.get(text)?.[0];
        if (
          !rewritten.has(text) &&
          text.nextSibling === first &&
          native(this.element).contains(text)
        )
          continue;
        this.splitTexts.delete(text);
        rejoin(text);
      }
    });
  }

  /** Removes all of be-searching's marks, including any that were already in the HTML. */
  clear(): void {
    editTexts(() => {
      this.splitTexts.forEach(rejoin);
      this.splitTexts.clear();
      selectAll([this.element], `[${SEARCH_MARKER}]`).forEach(unwrap);
    });
  }
}

/** Removes a text node's pieces, and puts their text back unless the node has been rewritten. */
function rejoin(text: Text): void {
  // A be-searching on an ancestor or a descendant may have split a piece again.
  const withInner = (node: Node): ChildNode[] =>
    piecesOf.get(node)?.flatMap((piece) => [piece, ...withInner(piece)]) ?? [];
  const pieces = withInner(text);
  for (const node of [text, ...pieces]) piecesOf.delete(node);
  Reflect.deleteProperty(text, 'appendData');
  const end = pieces.at(-1)?.parentNode;
  // If other code has rearranged the pieces, as a page translator or `normalize()` does, the pieces
  // now hold the real text and must stay.
  if (!end || pieces.some((piece) => piece.parentNode !== end)) return;
  if (!rewritten.has(text)) text.appendData(pieces.map((piece) => piece.textContent).join(''));
  for (const piece of pieces) piece.remove();
}

function unwrap(marker: Element): void {
  const { previousSibling: before, nextSibling: after } = marker;
  const restored = marker.textContent + (isText(after) ? after.data : '');
  if (isText(after)) after.remove();
  if (isText(before)) before.appendData(restored);
  else marker.before(restored);
  marker.remove();
}
