import type { Piece } from './templates/scanner.js';

export interface Span {
  start: number;
  end: number;
}

/** Stands for a component, or any tag that the server names. It may be anything, as a custom element may. */
export const SERVER_TAG = 'server-tag';

/** The HTML that a template sends, with a stand-in wherever the server will put something else. */
export class Placeholders {
  readonly html: string = '';
  /** Like every position but those of the file, these are in `html`. */
  private readonly spans: Span[] = [];
  private readonly origins: (Span & Piece)[] = [];

  constructor(pieces: Piece[]) {
    let lastText = '';
    for (const piece of pieces) {
      const text = piece.text ?? standInAfter(lastText);
      const span = { start: this.html.length, end: this.html.length + text.length };
      if (piece.text === undefined) this.spans.push(span);
      this.origins.push({ ...span, ...piece });
      this.html += text;
      if (text.trim()) lastText = text;
      else if (lastText.endsWith('<')) lastText = '';
    }
  }

  overlap({ start, end }: Span): boolean {
    return (firstEndingAfter(this.spans, start)?.start ?? Infinity) < end;
  }

  offsetInFile(offset: number): number {
    const origin = firstEndingAfter(this.origins, offset) ?? this.origins.at(-1);
    return origin ? origin.from + offset - origin.start : 0;
  }
}

/** A space keeps attributes apart and leaves the tree as it is, but is neither a tag's name nor a value. */
function standInAfter(text: string): string {
  if (text.endsWith('<') || text.endsWith('</')) return SERVER_TAG;
  return text.trimEnd().endsWith('=') ? 'x' : ' ';
}

function firstEndingAfter<One extends Span>(spans: One[], offset: number): One | undefined {
  let [low, high] = [0, spans.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (spans[middle]!.end <= offset) low = middle + 1;
    else high = middle;
  }
  return spans[low];
}
