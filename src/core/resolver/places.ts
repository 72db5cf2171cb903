// From the object that a source was found to be, to the place of its value.
import type { Data } from '../base/index.js';
import { isElement, ownAttributeOf } from '../dom/index.js';
import type { Block } from '../ownership/index.js';
import type { Path } from '../config/index.js';
import {
  type Frame,
  From,
  type Place,
  type Source,
  admit,
  placeOfValue,
  readPlace,
  readStep,
} from '../expression/index.js';
import { isRadio, kindOf, peersOf, readByName, tickedAmong } from '../controls/index.js';
import { asScope } from './names.js';
import { readNatural } from './natural.js';
import { type Owner, findSource } from './sources.js';

/** Looks each source up as it is read, and follows none. */
export class PlainFrame implements Frame {
  constructor(readonly element: Element) {}

  locate(source: Source): Place {
    return placeOf(source, findSource(this.element, source), this.element);
  }

  read(source: Source): unknown {
    return readPlace(this.locate(source));
  }
}

/** The owner, if it is a row. */
export function asRow(owner: Owner, { from }: Source): Block | undefined {
  return from <= From.Row && owner && 'range' in owner && !isElement(owner)
    ? (owner as Block)
    : undefined;
}

/** As opposed to its index. */
export function readsItem({ range }: Block, { from, path }: Source): boolean {
  return path![0] === (from === From.Row ? 'item' : range.names![0]);
}

/** What the first step of a source on a row stands for. */
function startIn(row: Block, source: Source): unknown {
  if (readsItem(row, source)) return row.item;
  return source.from === From.Row ? row.index : (row.label ?? row.index);
}

/** Gives what its place would, without making one. Long lists spend most of their time here. */
export function readRow(row: Block, source: Source): unknown {
  const path = source.path!;
  let value = admit(startIn(row, source), path[0]!);
  for (let at = 1; at < path.length; at++) value = readStep(value, path[at]!);
  return value;
}

export function placeOf(
  source: Source,
  owner: Owner,
  reader: Element,
  path = pathOn(owner, source),
): Place {
  const { from, standIn } = source;
  const row = asRow(owner, source);
  if (row && path) return placeOfValue(startIn(row, source), path.slice(1), path[0]);
  owner = asScope(owner)?.holderOf(path![0]!) ?? owner;
  if (standIn && (owner as Data | undefined)?.[path![0]!] === undefined)
    return placeOfValue(standIn.value, [], path!.at(-1));
  if (!owner) return { start: undefined, path: path ?? [] };

  const isByName = from === From.Name && kindOf(owner);
  if (!path || mayBeOnValue(source, owner, path)) {
    const value = isByName ? readByName(owner as Element, reader) : readNatural(owner);
    if (!path || isOnValue(source, value, path)) return placeOfValue(value, path);
  }
  return { start: isByName && isRadio(owner) ? tickedAmong(peersOf(owner))[0] : owner, path };
}

/** A step after `@name` or `#id` that the element lacks may be one of its natural value. */
export function mayBeOnValue({ from, timing }: Source, owner: object, [step]: Path): boolean {
  return (
    (from === From.Name || from === From.Id) && !timing && (owner as Data)[step!] === undefined
  );
}

/** A property that is yet to be set may be named like a method of strings, as `search` is. */
function isOnValue({ isCalled }: Source, value: unknown, [step]: Path): boolean {
  if (value == null) return !!isCalled;
  const member = (value as Data)[step!];
  return member !== undefined && (isCalled || typeof member !== 'function');
}

/** The source's path, less the steps that turned out to be part of the element's name. */
export function pathOn(owner: Owner, { from, query, path }: Source): Path | undefined {
  if (!owner || !path || (from !== From.Name && from !== From.Id)) return path;
  const name = ownAttributeOf(owner as Element, from === From.Id ? 'id' : 'name') ?? '';
  const rest = path.slice(Math.max(0, name.split(/[.:]/).length - query!.split(/[.:]/).length));
  // Outside a name, `files[0]` is two steps.
  const split = (step: string) =>
    step.endsWith(']') ? step.split(/\[(\d+)\]/).filter(Boolean) : step;
  return rest.length ? rest.flatMap(split) : undefined;
}
