import { isElement } from '../dom/index.js';
import { siteOf } from '../ownership/index.js';
import type { Source } from '../expression/index.js';
import {
  type Owner,
  PlainFrame,
  asRow,
  asScope,
  findSource,
  readsItem,
} from '../resolver/index.js';
import type { SourceHistory } from './history.js';
import { type ScopeView, viewOfScope } from './scopes.js';
import { type RowView, viewOfRow } from './templates.js';

/** A source, and what it was found to be. At most one of `element`, `scope` and `row` is set. */
export interface SourceView {
  readonly source: Source;
  readonly isFound: boolean;
  readonly element: Element | undefined;
  readonly scope: ScopeView | undefined;
  readonly row: RowView | undefined;
  /** True for a name that stands for a row's item, as opposed to its index. */
  readonly isItem: boolean;
  /** What its binding has met so far. Only the listeners of the development build are told. */
  readonly history: Readonly<SourceHistory> | undefined;
}

export function viewOfSource(source: Source, owner: Owner, history?: SourceHistory): SourceView {
  const scope = asScope(owner);
  const row = asRow(owner, source);
  return {
    source,
    isFound: !!owner,
    element: isElement(owner) ? owner : undefined,
    scope: scope && viewOfScope(scope),
    row: row && viewOfRow(row),
    isItem: !!row && !!source.path && readsItem(row, source),
    history,
  };
}

/** What a source would be for a binding on the element, as the page stands now. */
export function lookUp(reader: Element, source: Source): SourceView {
  return viewOfSource(source, findSource(siteOf(reader), source));
}

/** The value that a binding on the element would get from the source. It throws what reading throws. */
export function readOnce(reader: Element, source: Source): unknown {
  return new PlainFrame(siteOf(reader)).read(source);
}
