// Marking splits a text: its node keeps what precedes the first match, since a range or a framework
// may hold that node, and the rest goes into pieces after it. Whoever holds it knows nothing of those.
import { FOUND, isText, native, selectAll } from '../../core/dom/index.js';

/** What followed each split text. The last piece is an empty text, which only `normalize()` takes away by itself. */
const piecesOf = new WeakMap<Node, ChildNode[]>();
/** Split texts that their owner has given new data since. */
const rewritten = new WeakSet<Node>();
let observer: MutationObserver | undefined;

function noteRewrites(records: MutationRecord[]): void {
  for (const { target } of records) rewritten.add(target);
}

/** Runs edits of our own, which are no rewrites. */
function editTexts(edit: (observer: MutationObserver) => void): void {
  observer ??= new MutationObserver(noteRewrites);
  noteRewrites(observer.takeRecords());
  edit(observer);
  observer.takeRecords();
}

/** The marks in one element. */
export class Marks {
  private readonly splitTexts = new Set<Text>();

  constructor(private readonly element: Element) {}

  add(text: Text, search: RegExp): void {
    const { data } = text;
    const matches = [...data.matchAll(search)];
    if (!matches.length) return;
    const pieces = matches.flatMap(({ 0: found, index }, position) => {
      const marker = document.createElement('mark');
      marker.toggleAttribute(FOUND);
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
    // Text that is streamed in belongs after the pieces, and would otherwise pass for a rewrite.
    text.appendData = (more) => {
      editTexts(() => rejoin(text));
      text.appendData(more);
    };
  }

  /** Takes back the pieces of each text that its owner has rewritten, moved or removed. */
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

  /** Also removes the marks that came with the markup. */
  clear(): void {
    editTexts(() => {
      this.splitTexts.forEach(rejoin);
      this.splitTexts.clear();
      selectAll([this.element], `[${FOUND}]`).forEach(unwrap);
    });
  }
}

function rejoin(text: Text): void {
  // A search around or inside this one may have split a piece again.
  const withInner = (node: Node): ChildNode[] =>
    piecesOf.get(node)?.flatMap((piece) => [piece, ...withInner(piece)]) ?? [];
  const pieces = withInner(text);
  for (const node of [text, ...pieces]) piecesOf.delete(node);
  Reflect.deleteProperty(text, 'appendData');
  const end = pieces.at(-1)?.parentNode;
  // Someone has rearranged the pieces themselves, as a translator or `normalize()` does, and they are the text now.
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
