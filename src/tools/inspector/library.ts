// Puts the library's bindings into the inspector's words. It uses only what the production build
// keeps, so that one inspector serves every build.
import { isPlainObject, toArray } from '../../core/base/index.js';
import { MAIN } from '../../core/config/index.js';
import { From, Op, type Source, sourcesIn } from '../../core/expression/index.js';
import {
  type BehaviorView,
  type BindingView,
  type CompiledBinding,
  type SourceView,
  behaviorsOn,
  compileWritten,
  enhancedElements,
} from '../../core/inspection/index.js';

export type Snapshot = Map<Element, BehaviorView[]>;

export interface BindingState {
  /** The option or target that it was written under, where there is one. */
  label: string | undefined;
  /** Where it looks for its value. */
  origin: string;
  status: 'live' | 'literal' | 'waiting' | 'unresolved' | 'paused';
  /** The nodes that it reads from: one element, or those of a row. */
  nodes: Node[];
  value: unknown;
}

export function takeSnapshot(): Snapshot {
  return new Map(enhancedElements().map((element) => [element, behaviorsOn(element)]));
}

export function countUnresolved(behavior: BehaviorView): number {
  const missing = behavior.listBindings().filter(isUnresolved).length;
  return missing && !behavior.isPaused() ? missing : 0;
}

export function bindingsOf(behavior: BehaviorView): BindingState[] {
  const bindings = behavior.listBindings();
  const isPaused = behavior.isPaused();
  const written = bindings.length ? writtenBindings(behavior) : [];
  return bindings.map((binding) => {
    const origin = originOf(binding);
    const index = written.findIndex((entry) => entry.origin === origin);
    return {
      label: index < 0 ? undefined : written.splice(index, 1)[0]!.label,
      origin: describeOrigin(binding, origin),
      status: isPaused ? 'paused' : statusOf(binding),
      nodes: binding.sources.flatMap(nodesBehind),
      value: binding.value,
    };
  });
}

function isUnresolved({ sources }: BindingView): boolean {
  return sources.some(({ isFound, source }) => !isFound && !source.fallback);
}

function statusOf(binding: BindingView): BindingState['status'] {
  if (!binding.sources.length) return 'literal';
  if (isUnresolved(binding)) return 'unresolved';
  return binding.hasValue ? 'live' : 'waiting';
}

function nodesBehind({ source, element, scope, row }: SourceView): Node[] {
  if (row) return row.listNodes();
  if (scope) return [scope.element];
  return element && !source.fallback && source.from !== From.Window ? [element] : [];
}

function describeOrigin(
  { expression, text, sources: [first] }: BindingView,
  origin: string,
): string {
  if (text !== undefined) return origin;
  const isOwnName = first && (first.source.fallback ?? first.row ?? first.scope);
  const name = isOwnName ? origin.replace(/^host\./, '') : origin;
  return expression.op === Op.Apply ? `${name}, converted` : name;
}

/** A binding does not keep its name, so the options are compiled again and matched by origin. */
function writtenBindings(behavior: BehaviorView): { label: string; origin: string }[] {
  const maps = toArray(attempt(() => behavior.parseOptions())).filter(isPlainObject);
  return maps
    .flatMap((map) => Object.entries(map))
    .flatMap(([label, written]) => {
      const isLiteral = /^(if|lhs|rhs|list)Val$/.test(label);
      const binding = attempt(() => compileWritten(isLiteral ? { val: written } : written));
      return binding && label !== MAIN ? [{ label, origin: originOf(binding) }] : [];
    });
}

function attempt<Result>(action: () => Result): Result | undefined {
  try {
    return action();
  } catch {
    return undefined;
  }
}

/** An expression as it was written, and anything else by its first source. */
function originOf({ expression, text }: CompiledBinding): string {
  const [first] = sourcesIn(expression);
  if (text !== undefined || !first) return text ?? 'literal';
  const { from, path = [], timing: { eventPath, on } = {} } = first;
  const source = nameOfSource(first);
  if (eventPath) return `${['event', ...eventPath].join('.')} on ${on ?? 'change'} of ${source}`;
  const read =
    from === From.Row && path.length ? `$${path.join('.')}` : [source, ...path].join('.');
  return on ? `${read} on ${on}` : read;
}

function nameOfSource({ from, query }: Source): string {
  switch (from) {
    case From.Self:
      return 'self';
    case From.Declared:
      return 'host';
    case From.Row:
      return 'row';
    case From.Parent:
      return 'parent';
    case From.Nearest:
      return `nearest(${query})`;
    case From.Closest:
      return `closest(${query})`;
    case From.FieldName:
      return `@${query}`;
    case From.Id:
      return `#${query}`;
    case From.Itemprop:
      return `|${query}`;
    case From.Window:
      return `window.${query}`;
  }
}
