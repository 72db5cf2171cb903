// All that the inspector reads of the library's internals. It only reads, and only what the
// production build keeps, so that one inspector serves every build.
import { isPlainObject, toArray } from '../../core/base/collections.js';
import type { Root } from '../../core/base/dom.js';
import { type Block, hiddenRangeAround, nodesOf, ranges } from '../../core/base/ownership.js';
import { addCollector } from '../../core/base/scheduler.js';
import { parseAttribute } from '../../core/config/json.js';
import { readPath } from '../../core/config/path.js';
import { HIVE, checkOverrides } from '../../core/registry/activators.js';
import type { Instance } from '../../core/registry/instance.js';
import { registry, valueOf } from '../../core/registry/instances.js';
import { settings } from '../../core/registry/rules.js';
import { type Binding, From, compileBinding, literal } from '../../core/resolver/compile.js';
import type { Connection } from '../../core/resolver/connection.js';

/** One behavior on one element, as it was configured at some moment. */
export interface Use {
  behavior: string;
  /** Absent when a script attached the behavior. */
  attribute: string | undefined;
  text: string;
  scripted: unknown;
  instance: Instance;
}

export type Snapshot = Map<Element, Use[]>;

export interface BindingState {
  /** The option or target that it was written under, where there is one. */
  label: string | undefined;
  /** Where it looks for its value. */
  origin: string;
  status: 'live' | 'literal' | 'waiting' | 'unresolved' | 'paused';
  /** The nodes that it reads from: one element, or those of a row. */
  sources: Node[];
  value: unknown;
}

export function takeSnapshot(): Snapshot {
  return new Map([...registry.live.keys()].map((element) => [element, usesOf(element)]));
}

export function usesOf(element: Element): Use[] {
  return (registry.live.get(element) ?? []).map((instance) => ({
    behavior: instance.definition.name,
    attribute: instance.attribute,
    text: instance.text ?? '',
    scripted: instance.scripted,
    instance,
  }));
}

/** Closed shadow roots are among them. */
export function activeRoots(): Root[] {
  return [...settings.activations.keys()];
}

/** Calls the listener whenever the library has work to do. */
export function onActivity(listener: () => void): void {
  addCollector('inspector', () => {
    listener();
    return false;
  });
}

/** What a template has rendered. */
export function outputOf(element: Element): Node[] {
  return nodesOf(ranges.get(element)?.blocks ?? []);
}

export function countUnresolved({ instance }: Use): number {
  const missing = instance.connections?.filter(({ source }) => !source).length ?? 0;
  return missing && !hiddenRangeAround(instance.element) ? missing : 0;
}

export function bindingsOf({ instance }: Use): BindingState[] {
  const { connections = [], element } = instance;
  const isPaused = !!hiddenRangeAround(element);
  const written = connections.length ? writtenBindings(instance) : [];
  return connections.map((connection) => {
    const origin = originOf(connection.binding);
    const index = written.findIndex((entry) => entry.origin === origin);
    return {
      label: index < 0 ? undefined : written.splice(index, 1)[0]!.label,
      origin: connection.binding.conversions.length ? `${origin}, converted` : origin,
      status: isPaused ? 'paused' : statusOf(connection),
      sources: sourcesOf(connection),
      value: connection.value,
    };
  });
}

/** Repeats the steps that leave the page as it is, and throws what they threw the first time. */
export function rehearse({ instance }: Use): void {
  const options = valueOf(instance);
  instance.definition.compile?.(options);
  for (const { source, binding } of instance.connections ?? []) {
    if (source && binding.path) readPath(source, binding.path);
  }
}

/** The same for the `overrides` of each `<be-hive>`. */
export function hiveRehearsals(): [Element, () => void][] {
  return [...settings.activations.values()]
    .flatMap((activations) => [...activations])
    .flatMap(({ element }) => (element?.localName === HIVE ? element : []))
    .map((hive) => [
      hive,
      () => checkOverrides(parseAttribute(hive.getAttribute('overrides') ?? '')),
    ]);
}

function statusOf({ binding, source, hasValue }: Connection): BindingState['status'] {
  if (binding.from === From.Literal) return 'literal';
  if (!source) return 'unresolved';
  return hasValue ? 'live' : 'waiting';
}

function sourcesOf({ binding, source }: Connection): Node[] {
  if (!source || binding.from === From.Literal || binding.from === From.Window) return [];
  return binding.from === From.Row ? nodesOf([source as Block]) : [source as Node];
}

/** A connection does not keep its name, so the options are compiled again and matched by origin. */
function writtenBindings(instance: Instance): { label: string; origin: string }[] {
  const maps = toArray(attempt(() => valueOf(instance))).filter(isPlainObject);
  return maps
    .flatMap((map) => Object.entries(map))
    .flatMap(([label, written]) => {
      const isLiteral = /^(if|lhs|rhs|list)Val$/.test(label);
      const binding = isLiteral ? literal(written) : attempt(() => compileBinding(written));
      return binding ? [{ label, origin: originOf(binding) }] : [];
    });
}

function attempt<Result>(action: () => Result): Result | undefined {
  try {
    return action();
  } catch {
    return undefined;
  }
}

function originOf(binding: Binding): string {
  const { from, path = [], eventPath, on } = binding;
  if (from === From.Literal) return 'literal';
  const source = nameOfSource(binding);
  if (eventPath) return `${['event', ...eventPath].join('.')} on ${on ?? 'change'} of ${source}`;
  const read =
    from === From.Row && path.length ? `$${path.join('.')}` : [source, ...path].join('.');
  return on ? `${read} on ${on}` : read;
}

function nameOfSource({ from, query }: Binding): string {
  switch (from) {
    case From.Literal:
    case From.Self:
      return 'self';
    case From.Host:
      return 'host';
    case From.Row:
      return 'row';
    case From.Parent:
      return 'parent';
    case From.Nearest:
      return `nearest(${query})`;
    case From.Closest:
      return `closest(${query})`;
    case From.Name:
      return `@${query}`;
    case From.Id:
      return `#${query}`;
    case From.Itemprop:
      return `|${query}`;
    case From.Window:
      return `window.${query}`;
  }
}
