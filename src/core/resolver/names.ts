// This module looks up names, such as `user` in `user.email`. The search goes outward through the
// scopes and rows around an element, and ends at the host.
import { Signal } from '../updates/index.js';
import type { Block, Context, NameScope } from '../ownership/index.js';
import type { Enhancement } from '../behavior/index.js';
import {
  From,
  type Frame,
  type Source,
  checkReadable,
  noteObjectRead,
  readStep,
} from '../expression/index.js';
import { findHost, hostDeclares, trackHostProperty } from './host.js';

/** A row or a scope, both of which can declare names. */
type Declarer = Block | NameScope;

/**
 * Returns whether the source is a plain name such as `user.email` or `$item`, which has no timing
 * options such as `on`.
 */
export function isName({ from, path, timing }: Source): boolean {
  return from <= From.Row && !!path?.length && !timing;
}

/** Tells a row from a scope. The caller must have ruled out a host, which may have any property. */
export function isRow(declarer: object | null | undefined): declarer is Block {
  return !!(declarer as Partial<Block> | undefined)?.range;
}

/**
 * Returns the innermost row or scope that declares the name. The search ends at a shadow root or a
 * `data-is-hostish` element.
 */
function findDeclarer(context: Context, name: string): Declarer | undefined {
  for (let at: Context | undefined = context; at; at = at.parent) {
    const { block, ownScope } = at;
    if (block?.range.names?.includes(name)) return block;
    if (ownScope?.declares(name)) return ownScope;
    if (at.isBoundary) break;
  }
  return undefined;
}

/** Returns the scope in which a new name would be declared. */
export function nearestScope(context: Context | undefined): NameScope | undefined {
  return (
    context?.ownScope ?? (context?.isBoundary ? undefined : context && nearestScope(context.parent))
  );
}

/** Returns the row, scope or host that owns the source's name. */
export function findDeclaration(context: Context, source: Source): Declarer | Element | undefined {
  const name = source.path?.[0];
  if (!name) return context.hosts[0];
  return findDeclarer(context, name) ?? findUndeclared(context, source);
}

/**
 * Returns the owner of a name that no row or scope declares, which is normally the host. If the
 * source may declare its name, as in an assignment, the owner is the nearest scope unless a host
 * has the name.
 */
function findUndeclared(
  context: Context,
  { path, mayDeclare }: Source,
): NameScope | Element | undefined {
  const scope = mayDeclare && nearestScope(context);
  if (!scope) return findHost(context.hosts, path![0]!);
  return context.hosts.find((host) => hostDeclares(host, path![0]!)) ?? scope;
}

/**
 * Like `findDeclaration`, but also handles `$item` and `$index`, and makes the current reader
 * depend on the name.
 */
export function followName(
  { context, plan }: Enhancement,
  source: Source,
): Declarer | Element | undefined {
  const declarer =
    source.from === From.Row
      ? (plan.itemSource ?? context.row)
      : findDeclarer(context, source.path![0]!);
  if (isRow(declarer)) trackRow(declarer, source);
  if (declarer || source.from === From.Row) return declarer;
  const owner = findUndeclared(context, source);
  // A scope's data is reactive, so only a host needs a signal made for it.
  trackHostProperty(context.hosts, owner, source);
  return owner;
}

/** Returns the value at the end of a name's path, and makes the current reader depend on it. */
export function readName(binding: Enhancement & Frame, source: Source): unknown {
  const owner = followName(binding, source);
  const path = source.path!;
  const name = path[0]!;
  let value: unknown;
  if (binding.context.hosts.includes(owner as Element)) value = readStep(owner, name);
  else if (isRow(owner)) value = checkOnce(owner, readRowName(owner, source), name);
  else value = readStep((owner as NameScope | undefined)?.objectWithName(name), name);
  if (value === undefined && source.fallback) return source.fallback.value;
  for (let at = 1; at < path.length; at++)
    value = readStep(noteObjectRead(binding, value), path[at]!);
  return value;
}

/** Checks that markup may read a row's value, unless another binding of the row has just done so. */
function checkOnce(row: Block, value: unknown, name: string): unknown {
  return value === row.checkedValue ? value : (row.checkedValue = checkReadable(value, name));
}

/** Returns whether a name that belongs to a row refers to the row's item, and not to its index. */
export function readsItem({ range }: Block, { from, path }: Source): boolean {
  return path![0] === (from === From.Row ? 'item' : range.names![0]);
}

/**
 * Returns the value of a name that belongs to a row: the item, the index, or the item's key if the
 * list is an object.
 */
export function readRowName(row: Block, source: Source): unknown {
  if (readsItem(row, source)) return row.item;
  return source.from === From.Row ? row.index : (row.label ?? row.index);
}

/** Makes the current reader depend on the row's item or index, whichever the source reads. */
export function trackRow(row: Block, source: Source): void {
  if (readsItem(row, source)) (row.itemSignal ??= new Signal()).track();
  else (row.indexSignal ??= new Signal()).track();
}
