// All that the inspector reads of the library's internals. It only reads, and only what the
// production build keeps, so that one inspector serves every build.
import { isPlainObject, toArray } from '../../core/base/index.js';
import type { Root } from '../../core/dom/index.js';
import { addCollector } from '../../core/updates/index.js';
import { nodesOf, pausedRangeAround, ranges } from '../../core/ownership/index.js';
import { MAIN, parseAttribute } from '../../core/config/index.js';
import { From, Op, type Source, readPlace, sourcesIn } from '../../core/expression/index.js';
import {
  type Binding,
  type Connection,
  type Reading,
  asRow,
  asScope,
  compileBinding,
} from '../../core/resolver/index.js';
import {
  HIVE,
  type Instance,
  checkOverrides,
  registry,
  settings,
  valueOf,
} from '../../core/registry/index.js';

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
  const missing = instance.connections?.filter(isUnresolved).length ?? 0;
  return missing && !pausedRangeAround(instance.element) ? missing : 0;
}

export function bindingsOf({ instance }: Use): BindingState[] {
  const { connections = [], element } = instance;
  const isPaused = !!pausedRangeAround(element);
  const written = connections.length ? writtenBindings(instance) : [];
  return connections.map((connection) => {
    const origin = originOf(connection.binding);
    const index = written.findIndex((entry) => entry.origin === origin);
    return {
      label: index < 0 ? undefined : written.splice(index, 1)[0]!.label,
      origin: describeOrigin(connection, origin),
      status: isPaused ? 'paused' : statusOf(connection),
      sources: connection.readings.flatMap(nodesBehind),
      value: connection.value,
    };
  });
}

/** Repeats the steps that leave the page as it is, and throws what they threw the first time. Returns the options. */
export function rehearse({ instance }: Use): unknown {
  const options = instance.definition.compile?.(valueOf(instance));
  for (const { place } of instance.connections?.flatMap(({ readings }) => readings) ?? [])
    readPlace(place);
  return options;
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

function isUnresolved({ readings }: Connection): boolean {
  return readings.some(({ owner, source }) => !owner && !source.fallback);
}

function statusOf(connection: Connection): BindingState['status'] {
  if (!connection.readings.length) return 'literal';
  if (isUnresolved(connection)) return 'unresolved';
  return connection.hasValue ? 'live' : 'waiting';
}

function nodesBehind({ owner, source }: Reading): Node[] {
  const row = asRow(owner, source);
  if (row) return nodesOf([row]);
  const scope = asScope(owner);
  if (scope) return [scope.element];
  return owner && !source.fallback && source.from !== From.Window ? [owner as Node] : [];
}

function describeOrigin({ binding, readings: [first] }: Connection, origin: string): string {
  if (binding.text !== undefined) return origin;
  const isOwnName =
    first && (first.source.fallback ?? asRow(first.owner, first.source) ?? asScope(first.owner));
  const name = isOwnName ? origin.replace(/^host\./, '') : origin;
  return binding.expression.op === Op.Apply ? `${name}, converted` : name;
}

/** A connection does not keep its name, so the options are compiled again and matched by origin. */
function writtenBindings(instance: Instance): { label: string; origin: string }[] {
  const maps = toArray(attempt(() => valueOf(instance))).filter(isPlainObject);
  return maps
    .flatMap((map) => Object.entries(map))
    .flatMap(([label, written]) => {
      const isLiteral = /^(if|lhs|rhs|list)Val$/.test(label);
      const binding = attempt(() => compileBinding(isLiteral ? { val: written } : written));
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
function originOf({ expression, text }: Binding): string {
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
