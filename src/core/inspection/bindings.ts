import { type Expression, type Source, readPlace } from '../expression/index.js';
import { type Binding, type Owner, findSource, isName, placeOf } from '../resolver/index.js';
import { historyOf } from './history.js';
import { type SourceView, viewOfSource } from './sources.js';

/** One binding, as it stood when the view was made. */
export interface BindingView {
  readonly expression: Expression;
  /** An expression as it was written. It is absent for a phrase and for options. */
  readonly text: string | undefined;
  readonly value: unknown;
  /** False until the binding has given something other than `undefined`. */
  readonly hasValue: boolean;
  /** The sources that it has read. The side of a condition that was never taken adds none. */
  readonly sources: readonly SourceView[];
  /** Reads each of those sources again, and throws what that throws. */
  readSources(): void;
}

export function viewOfBinding(binding: Binding): BindingView {
  const { valuePlan, value, hasValue, element } = binding;
  const history = historyOf(binding);
  const found = valuePlan.sources
    .map((source) => [source, ownerOf(binding, source)] as const)
    .filter(([source, owner]) => history?.has(source) ?? seemsRead(binding, source, owner));
  return {
    expression: valuePlan.expression,
    text: valuePlan.text,
    value,
    hasValue,
    sources: found.map(([source, owner]) => viewOfSource(source, owner, history?.get(source))),
    readSources() {
      for (const [source, owner] of found) readPlace(placeOf(source, owner, element));
    },
  };
}

/** What the binding takes the source to be. */
export function ownerOf(binding: Binding, source: Source): Owner {
  return isName(source) ? findSource(binding, source) : watchedFor(binding, source)?.owner;
}

/** With no history, a name that nothing has counts only if the last evaluation missed a name. */
function seemsRead(binding: Binding, source: Source, owner: Owner): boolean {
  if (!isName(source)) return !!watchedFor(binding, source);
  return !!(owner ?? source.fallback) || binding.isNameMissing;
}

function watchedFor({ watchedSources }: Binding, source: Source) {
  return watchedSources?.find((watched) => watched.source === source);
}
