// Names that no scope or row declares, and properties that no item has.
import { type Data, getOrCreate } from '../../core/base/index.js';
import { attributeOf, closest, isElement, parentOf, selectAll } from '../../core/dom/index.js';
import { quote } from '../../core/messages/index.js';
import type { Path } from '../../core/config/index.js';
import { From, type Source } from '../../core/expression/index.js';
import {
  type BehaviorView,
  type ScopeView,
  type SourceView,
  behaviorOn,
  hostAround,
  itemPathsOf,
  namesAround,
  outputOf,
  readOnce,
  scopeDefinitionNames,
} from '../../core/inspection/index.js';
import { itemReadsIn } from '../diagnosis/arrows.js';
import { checkFieldModifier } from '../diagnosis/directives.js';
import { type Slip, findSlip, nearestName } from '../diagnosis/members.js';
import { checkShared } from '../diagnosis/sharing.js';
import { warn } from './warn.js';

/** The names that assignments have declared. They are no better a spelling than the next such name. */
const assigned = new WeakMap<ScopeView, Set<string>>();
/** By list: the paths that have been held against its items, so that one row speaks for all. */
const reviewed = new WeakMap<Element, Set<string>>();

/** A be-scoped that cannot be read has had its error, which accounts for any name missing inside it. */
export function isInBrokenScope(element: Element): boolean {
  for (let at: Node | null = element; isElement(at); at = parentOf(at)) {
    const behavior = behaviorOn(at, 'be-scoped');
    if (behavior && !compiledOptionsOf(behavior)) return true;
  }
  return false;
}

export function reviewFieldPath(behavior: BehaviorView, found: SourceView): void {
  const finding = checkFieldModifier(found.source.path ?? [], [valueInScope(found)]);
  if (finding) warn(behavior, finding.message, finding.suggestion);
}

/** For a name that is about to be assigned or acted on, which would do nothing visible if misspelt. */
export function reviewUse(
  behavior: BehaviorView,
  { source, element, scope, row }: SourceView,
): void {
  const name = source.path?.[0];
  if (source.from !== From.Declared || !name || source.fallback || row) return;
  if (scope ? scope.declares(name) : (element as Data | undefined)?.[name] !== undefined) return;
  const declared = namesAround(behavior.element).filter((one) => !assigned.get(scope!)?.has(one));
  const meant = nearestName(name, declared);
  if (scope) getOrCreate(assigned, scope, () => new Set()).add(name);
  if (meant) warn(behavior, `nothing declares ${quote(name)}`, `Did you mean "${meant}"?`);
}

/** Whether the path has a step that looks misspelt, going by this one value. */
export function mayHaveSlip(found: SourceView): boolean {
  const { source, row, isItem } = found;
  if (row) return isItem && !!findSlip([row.item], source.path!.slice(1));
  return !!slipInScope(found);
}

export function reviewPath(behavior: BehaviorView, found: SourceView): void {
  if (!mayHaveSlip(found)) return;
  const { source, row } = found;
  if (row) return reviewItems(behavior, row.template, source.path!.slice(1));
  const { step, meant } = slipInScope(found)!;
  warn(behavior, `${quote(source.path![0])} has no ${quote(step)}`, `Did you mean "${meant}"?`);
}

export function reviewTransform(behavior: BehaviorView): void {
  if (behavior.name !== 'be-repeated') return;
  for (const path of itemPathsOf(behavior)) reviewItems(behavior, behavior.element, path);
}

export function reviewKeptNames(behavior: BehaviorView): void {
  if (behavior.name !== 'be-persistent') return;
  const declared = namesAround(behavior.element);
  for (const name of compiledOptionsOf<{ names: string[] }>(behavior)?.names ?? []) {
    const meant = !declared.includes(name) && nearestName(name, declared);
    if (meant) warn(behavior, `nothing declares ${quote(name)}`, `Did you mean "${meant}"?`);
  }
}

export function reviewArrows(behavior: BehaviorView): void {
  const reads = behavior.listBindings().flatMap(({ expression }) => itemReadsIn(expression));
  for (const { list, path } of reads) {
    const slip = findSlip(itemsAt(list, behavior.element), path);
    if (slip) warn(behavior, `no item has ${quote(slip.step)}`, `Did you mean "${slip.meant}"?`);
  }
}

function itemsAt(list: Source, reader: Element): unknown[] {
  try {
    const value = readOnce(reader, list);
    return Array.isArray(value) ? value : [];
  } catch {
    // The runtime reports this itself.
    return [];
  }
}

export function reviewShared(behavior: BehaviorView): void {
  const { element } = behavior;
  const listed = compiledOptionsOf<string[] | null>(behavior);
  if (listed === undefined) return;
  const members = selectAll([element], '[itemprop]:not([itemscope])').filter(
    (one) => closest(one, '[itemscope]') === element,
  );
  const host = members[0] && hostAround(members[0]);
  const declared = [...namesAround(element), ...(host ? propertiesOf(host) : [])];
  const itemprops = members.map((one) => attributeOf(one, 'itemprop')!);
  for (const { message, suggestion } of checkShared(listed, itemprops, declared))
    warn(behavior, message, suggestion);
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

function compiledOptionsOf<Options>(behavior: BehaviorView): Options | undefined {
  try {
    return behavior.compileOptions() as Options;
  } catch {
    // The runtime reports this itself.
    return undefined;
  }
}

export function warnOfAwaited({ element, awaited }: ScopeView): void {
  const behavior = behaviorOn(element, 'be-scoped');
  const defined = scopeDefinitionNames();
  // Where it is defined, `make` has thrown, which was reported.
  if (!behavior || defined.includes(awaited!)) return;
  const meant = nearestName(awaited!, defined);
  const advice = meant ? `Did you mean "${meant}"?` : 'Its markup waits for defineScope.';
  warn(behavior, `the scope ${quote(awaited)} is not defined`, advice);
}

function slipInScope(found: SourceView): Slip | undefined {
  return findSlip([valueInScope(found)], found.source.path?.slice(1) ?? []);
}

/** The value of the path's first step, if that is a name in a scope. */
function valueInScope({ source, scope }: SourceView): unknown {
  return scope?.storedValueOf(source.path![0]!);
}

function reviewItems(behavior: BehaviorView, template: Element, path: Path): void {
  const items = outputOf(template).listItems();
  const done = getOrCreate(reviewed, template, () => new Set());
  if (!items.length || done.size === done.add(path.join()).size) return;
  const slip = findSlip(items, path);
  if (slip) warn(behavior, `no item has ${quote(slip.step)}`, `Did you mean "${slip.meant}"?`);
}
