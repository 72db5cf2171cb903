// Names that no scope or row declares, and properties that no item has.
import { type Data, getOrCreate } from '../../core/base/index.js';
import { attributeOf, closest, isElement, parentOf, selectAll } from '../../core/dom/index.js';
import { quote } from '../../core/messages/index.js';
import { rawOf } from '../../core/updates/index.js';
import { type Block, type NameScope, hasItem, ranges } from '../../core/ownership/index.js';
import type { Path } from '../../core/config/index.js';
import { From, type Source } from '../../core/expression/index.js';
import {
  PlainFrame,
  asRow,
  asScope,
  declarersAround,
  hostOf,
  readsItem,
} from '../../core/resolver/index.js';
import { type Instance, instanceOf, valueOf } from '../../core/registry/index.js';
import { type Scope, scopeDefinitions } from '../../core/state/index.js';
import type { Transform } from '../../core/transform/index.js';
import { itemReadsIn } from '../diagnosis/arrows.js';
import { checkFieldModifier } from '../diagnosis/directives.js';
import { type Slip, findSlip, nearestName } from '../diagnosis/members.js';
import { checkShared } from '../diagnosis/sharing.js';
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
    const { state, computed: derived } = declarer as Scope;
    return [...membersOf(rawOf(state)), ...membersOf(derived?.values ?? {})];
  });
}

function membersOf(object: object | null): string[] {
  if (!object || object === Object.prototype) return [];
  return [...Object.getOwnPropertyNames(object), ...membersOf(Reflect.getPrototypeOf(object))];
}

/** A be-scoped that cannot be read has had its error, which accounts for any name missing inside it. */
export function isInBrokenScope(element: Element): boolean {
  for (let at: Node | null = element; isElement(at); at = parentOf(at)) {
    const instance = instanceOf(at, 'be-scoped');
    if (instance && !compiledOptionsOf(instance)) return true;
  }
  return false;
}

export function reviewFieldPath(instance: Instance, source: Source, owner: Owner): void {
  const finding = checkFieldModifier(source.path ?? [], [valueInScope(source, owner)]);
  if (finding) warn(instance, finding.message, finding.suggestion);
}

/** For a name that is about to be assigned or acted on, which would do nothing visible if misspelt. */
export function reviewUse(instance: Instance, source: Source, owner: Owner): void {
  const name = source.path?.[0];
  if (source.from !== From.Host || !name || source.fallback || asRow(owner, source)) return;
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

export function reviewArrows(instance: Instance): void {
  const reads = (instance.connections ?? []).flatMap(({ binding }) =>
    itemReadsIn(binding.expression),
  );
  for (const { list, path } of reads) {
    const slip = findSlip(itemsAt(list, instance.element), path);
    if (slip) warn(instance, `no item has ${quote(slip.step)}`, `Did you mean "${slip.meant}"?`);
  }
}

function itemsAt(list: Source, reader: Element): unknown[] {
  try {
    const value = new PlainFrame(reader).read(list);
    return Array.isArray(value) ? value : [];
  } catch {
    // The runtime reports this itself.
    return [];
  }
}

export function reviewShared(instance: Instance): void {
  const { element } = instance;
  const listed = compiledOptionsOf<string[] | null>(instance);
  if (listed === undefined) return;
  const members = selectAll([element], '[itemprop]:not([itemscope])').filter(
    (one) => closest(one, '[itemscope]') === element,
  );
  const host = members[0] && hostOf(members[0]);
  const declared = [...namesAround(element), ...(host ? propertiesOf(host) : [])];
  const itemprops = members.map((one) => attributeOf(one, 'itemprop')!);
  for (const { message, suggestion } of checkShared(listed, itemprops, declared))
    warn(instance, message, suggestion);
}

/** `in` cannot tell, since watching a property puts it on a prototype that belongs to no class. */
export function propertiesOf(host: Element): string[] {
  const names = Object.getOwnPropertyNames(host);
  for (
    let at: object | null = host;
    (at = Reflect.getPrototypeOf(at)) && at !== HTMLElement.prototype;
  ) {
    if (Object.hasOwn(at, 'constructor')) names.push(...Object.getOwnPropertyNames(at));
  }
  return names;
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

function slipInScope(source: Source, owner: Owner): Slip | undefined {
  return findSlip([valueInScope(source, owner)], source.path?.slice(1) ?? []);
}

/** That of the path's first step. It runs no getter. */
function valueInScope({ path }: Source, owner: Owner): unknown {
  const scope = asScope(owner) as Scope | undefined;
  return scope && Object.getOwnPropertyDescriptor(rawOf(scope.state), path![0]!)?.value;
}

function reviewItems(instance: Instance, range: Block['range'], path: Path): void {
  const items = range.blocks.filter(hasItem).map(({ item }) => item);
  const done = getOrCreate(reviewed, range, () => new Set());
  if (!items.length || done.size === done.add(path.join()).size) return;
  const slip = findSlip(items, path);
  if (slip) warn(instance, `no item has ${quote(slip.step)}`, `Did you mean "${slip.meant}"?`);
}
