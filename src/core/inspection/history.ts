// A binding keeps no record of the names that it reads, since that would slow every page down. The
// development build tells of each read, and the record is kept here for as long as somebody listens.
import { getOrCreate } from '../base/index.js';
import type { Source } from '../expression/index.js';
import type { Binding } from '../resolver/index.js';

/** What a binding has met in all its reads of one source. */
export interface SourceHistory {
  hasHadValue: boolean;
  wasFound: boolean;
}

let histories: WeakMap<Binding, Map<Source, SourceHistory>> | undefined;

export function startHistory(): void {
  histories ??= new WeakMap();
}

/** The sources that the binding has read, or `undefined` if no record is being kept. */
export function historyOf(binding: Binding): Map<Source, SourceHistory> | undefined {
  return histories && getOrCreate(histories, binding, () => new Map());
}

export function addToHistory(
  binding: Binding,
  source: Source,
  hasValue: boolean,
  isFound: boolean,
): void {
  const history = historyOf(binding);
  const earlier = history?.get(source);
  history?.set(source, {
    hasHadValue: hasValue || !!earlier?.hasHadValue,
    wasFound: isFound || !!earlier?.wasFound,
  });
}
