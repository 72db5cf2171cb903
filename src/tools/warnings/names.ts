// Names that no scope or row declares, and properties that no item has.
import { type Data, getOrCreate } from '../../core/base/index.js';
import { quote } from '../../core/messages/index.js';
import { rawOf } from '../../core/updates/index.js';
import { type Block, type NameScope, hasItem, ranges } from '../../core/ownership/index.js';
import type { Path } from '../../core/config/index.js';
import { From, type Source } from '../../core/expression/index.js';
import { asRow, asScope, declarersAround, readsItem } from '../../core/resolver/index.js';
import { type Instance, instanceOf, valueOf } from '../../core/registry/index.js';
import { type Scope, scopeDefinitions } from '../../core/state/index.js';
import type { Transform } from '../../core/transform/index.js';
import { type Slip, findSlip, nearestName } from '../diagnosis/members.js';
import { warn } from './warn.js';

type Owner = object | null | undefined;

/** The names that assignments have declared. They are no better a spelling than the next such name. */
const assigned = new WeakMap<NameScope, Set<string>>();
/** By list: the paths that have been held against its items, so that one row speaks for all. */
const reviewed = new WeakMap<object, Set<string>>();

/** Those of the scopes and rows around the element. */
export function namesAround(element: Element): string[] {
  return declarersAround(element).flatMap((declarer) => {
    if ('range' in declarer) return declarer.range.names!.flatMap((name) => name ?? []);
    const { state, derived } = declarer as Scope;
    return [...membersOf(rawOf(state)), ...membersOf(derived?.values ?? {})];
  });
}

function membersOf(object: object | null): string[] {
  if (!object || object === Object.prototype) return [];
  return [...Object.getOwnPropertyNames(object), ...membersOf(Reflect.getPrototypeOf(object))];
}

/** For a name that is about to be assigned or acted on, which would do nothing visible if misspelt. */
export function reviewUse(instance: Instance, source: Source, owner: Owner): void {
  const name = source.path?.[0];
  if (source.from !== From.Host || !name || source.standIn || asRow(owner, source)) return;
  const scope = asScope(owner);
  if (scope ? scope.declares(name) : (owner as Data | undefined)?.[name] !== undefined) return;
  const declared = namesAround(instance.element).filter((one) => !assigned.get(scope!)?.has(one));
  const meant = nearestName(name, declared);
  if (scope) getOrCreate(assigned, scope, () => new Set()).add(name);
  if (meant) warn(instance, `nothing declares ${quote(name)}`, `Did you mean "${meant}"?`);
}

/** Whether the path has a step that looks misspelt, going by this one value. */
export function mayHaveSlip(source: Source, owner: Owner): boolean {
  const row = asRow(owner, source);
  if (row) return readsItem(row, source) && !!findSlip([row.item], source.path!.slice(1));
  return !!slipInScope(source, owner);
}

export function reviewPath(instance: Instance, source: Source, owner: Owner): void {
  if (!mayHaveSlip(source, owner)) return;
  const row = asRow(owner, source);
  if (row) return reviewItems(instance, row.range, source.path!.slice(1));
  const { step, meant } = slipInScope(source, owner)!;
  warn(instance, `${quote(source.path![0])} has no ${quote(step)}`, `Did you mean "${meant}"?`);
}

export function reviewTransform(instance: Instance): void {
  const range = ranges.get(instance.element);
  if (instance.definition.name !== 'be-repeated' || !range) return;
  for (const path of compiledOptionsOf<{ transform: Transform }>(instance)?.transform.paths ?? [])
    reviewItems(instance, range, path);
}

export function reviewKeptNames(instance: Instance): void {
  if (instance.definition.name !== 'be-persistent') return;
  const declared = namesAround(instance.element);
  for (const name of compiledOptionsOf<{ names: string[] }>(instance)?.names ?? []) {
    const meant = !declared.includes(name) && nearestName(name, declared);
    if (meant) warn(instance, `nothing declares ${quote(name)}`, `Did you mean "${meant}"?`);
  }
}

function compiledOptionsOf<Options>(instance: Instance): Options | undefined {
  try {
    return instance.definition.compile!(valueOf(instance)) as Options;
  } catch {
    // The runtime reports this itself.
    return undefined;
  }
}

export function warnOfAwaited({ element, awaited }: NameScope): void {
  const instance = instanceOf(element, 'be-scoped');
  // Where it is defined, `make` has thrown, which was reported.
  if (!instance || scopeDefinitions.has(awaited!)) return;
  const meant = nearestName(awaited!, [...scopeDefinitions.keys()]);
  const advice = meant ? `Did you mean "${meant}"?` : 'Its markup waits for defineScope.';
  warn(instance, `the scope ${quote(awaited)} is not defined`, advice);
}

function slipInScope({ path }: Source, owner: Owner): Slip | undefined {
  const scope = asScope(owner);
  const [name, ...rest] = path ?? [];
  const value: unknown =
    scope && Object.getOwnPropertyDescriptor(rawOf((scope as Scope).state), name!)?.value;
  return findSlip([value], rest);
}

function reviewItems(instance: Instance, range: Block['range'], path: Path): void {
  const items = range.blocks.filter(hasItem).map(({ item }) => item);
  const done = getOrCreate(reviewed, range, () => new Set());
  if (!items.length || done.size === done.add(path.join()).size) return;
  const slip = findSlip(items, path);
  if (slip) warn(instance, `no item has ${quote(slip.step)}`, `Did you mean "${slip.meant}"?`);
}
