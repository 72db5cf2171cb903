// The one look-up of names: outward through the scopes and rows of a context, and then on its host.
import { Signal } from '../updates/index.js';
import type { Block, Context, NameScope } from '../ownership/index.js';
import type { Enhancement } from '../behavior/index.js';
import { From, type Frame, type Source, admit, noteRecord, readStep } from '../expression/index.js';
import { findHost, hostDeclares, trackHostProperty } from './host.js';

type Declarer = Block | NameScope;

/** Whether the source is a name such as `user.email` or `$item`, with no options that say when to read it. */
export function isName({ from, path, timing }: Source): boolean {
  return from <= From.Row && !!path?.length && !timing;
}

/** The innermost row or scope that has the name. A `data-is-hostish` element hides those around it. */
export function findDeclarer(context: Context, name: string): Declarer | undefined {
  for (let at: Context | undefined = context; at; at = at.parent) {
    const { block, ownScope } = at;
    if (block?.range.names?.includes(name)) return block;
    if (ownScope?.declares(name)) return ownScope;
    if (at.isBoundary) break;
  }
  return undefined;
}

/** The scope that a new name would be declared in. */
export function nearestScope(context: Context | undefined): NameScope | undefined {
  return (
    context?.ownScope ?? (context?.isBoundary ? undefined : context && nearestScope(context.parent))
  );
}

/** The row, scope or host that a name stands for. */
export function findDeclaration(context: Context, source: Source): Declarer | Element | undefined {
  const name = source.path?.[0];
  if (!name) return context.hosts[0];
  return findDeclarer(context, name) ?? findUndeclared(context, source);
}

/** A name that no row or scope has is the host's. One that is assigned is the nearest scope's, unless the host has it. */
function findUndeclared(
  context: Context,
  { path, mayDeclare }: Source,
): NameScope | Element | undefined {
  const scope = mayDeclare && nearestScope(context);
  if (!scope) return findHost(context.hosts, path![0]!);
  return context.hosts.find((host) => hostDeclares(host, path![0]!)) ?? scope;
}

/** Like `findDeclaration`, for `$item` and `$index` too. It makes the current reader depend on the name. */
export function followName(
  { context, plan }: Enhancement,
  source: Source,
): Declarer | Element | undefined {
  const declarer =
    source.from === From.Row
      ? (plan.itemHolder ?? context.row)
      : findDeclarer(context, source.path![0]!);
  if (declarer && 'range' in declarer) trackRow(declarer, source);
  if (declarer || source.from === From.Row) return declarer;
  const owner = findUndeclared(context, source);
  // A scope's data is reactive, so only a host needs a signal made for it.
  trackHostProperty(context.hosts, owner, source);
  return owner;
}

/** Gives the value at the end of a name's path, and makes the current reader depend on it. */
export function readName(binding: Enhancement & Frame, source: Source): unknown {
  const owner = followName(binding, source);
  const path = source.path!;
  const name = path[0]!;
  let value: unknown;
  if (binding.context.hosts.includes(owner as Element)) value = readStep(owner, name);
  else if (owner && 'range' in owner) value = admit(startIn(owner, source), name);
  else value = readStep((owner as NameScope | undefined)?.holderOf(name), name);
  if (value === undefined && source.fallback) return source.fallback.value;
  for (let at = 1; at < path.length; at++) value = readStep(noteRecord(binding, value), path[at]!);
  return value;
}

/** Whether a name on a row stands for its item, as opposed to its index. */
export function readsItem({ range }: Block, { from, path }: Source): boolean {
  return path![0] === (from === From.Row ? 'item' : range.names![0]);
}

/** The item, the index or the key that a name on a row stands for. */
export function startIn(row: Block, source: Source): unknown {
  if (readsItem(row, source)) return row.item;
  return source.from === From.Row ? row.index : (row.label ?? row.index);
}

export function trackRow(row: Block, source: Source): void {
  if (readsItem(row, source)) (row.itemSignal ??= new Signal()).track();
  else (row.indexSignal ??= new Signal()).track();
}
