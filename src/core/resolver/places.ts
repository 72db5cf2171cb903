// This module turns a source and its owner into a `Place`, which is an object and the path that
// leads from that object to the source's value.
import type { Data } from '../base/index.js';
import { isElement, originalAttributeOf } from '../dom/index.js';
import type { Block, NameScope, Site } from '../ownership/index.js';
import type { Path } from '../config/index.js';
import {
  type Frame,
  From,
  type Place,
  type Source,
  placeOfValue,
  readPlace,
} from '../expression/index.js';
import { isRadio, kindOf, peersOf, readByName, checkedAmong } from '../controls/index.js';
import { isRow, readRowName } from './names.js';
import { readNatural } from './natural.js';
import { type Owner, findSource } from './sources.js';

/** Returns the location of a source's value, without subscribing to changes. */
export function locateFrom(site: Site, source: Source): Place {
  return placeOf(source, findSource(site, source), site.element);
}

/**
 * A frame for evaluating an expression once. The frame looks each source up when it is read, and
 * adds no listeners.
 */
export class PlainFrame implements Frame {
  readonly element: Element;

  constructor(readonly site: Site) {
    this.element = site.element;
  }

  locate(source: Source): Place {
    return locateFrom(this.site, source);
  }

  read(source: Source): unknown {
    return readPlace(this.locate(source));
  }
}

/** Returns the owner if it is a scope. */
export function asScope(owner: Owner): NameScope | undefined {
  return !isElement(owner) && (owner as Partial<NameScope> | undefined)?.objectWithName
    ? (owner as NameScope)
    : undefined;
}

/** Returns the owner if it is a row. */
export function asRow(owner: Owner, { from }: Source): Block | undefined {
  return from <= From.Row && !isElement(owner) && isRow(owner) ? owner : undefined;
}

/** Returns the location of a source's value, given the owner that was found for the source. */
export function placeOf(source: Source, owner: Owner, reader: Element): Place {
  const path = pathAfterName(owner, source);
  const { from, fallback } = source;
  const row = asRow(owner, source);
  if (row && path) return placeOfValue(readRowName(row, source), path.slice(1), path[0]);
  owner = asScope(owner)?.objectWithName(path![0]!) ?? owner;
  if (fallback && (owner as Data | undefined)?.[path![0]!] === undefined)
    return placeOfValue(fallback.value, [], path!.at(-1));
  if (!owner) return { start: undefined, path: path ?? [] };

  const isByName = from === From.FieldName && kindOf(owner);
  if (!path || mayBeOnValue(source, owner, path)) {
    const value = isByName ? readByName(owner as Element, reader) : readNatural(owner);
    if (!path || isOnValue(source, value, path)) return placeOfValue(value, path);
  }
  return { start: isByName && isRadio(owner) ? checkedAmong(peersOf(owner))[0] : owner, path };
}

/**
 * Returns whether the path after `@name` or `#id` may be meant for the element's natural value, as
 * in `@password.length`. That is possible if the element itself lacks the first step.
 */
export function mayBeOnValue({ from, timing }: Source, owner: object, [step]: Path): boolean {
  return (
    (from === From.FieldName || from === From.Id) && !timing && (owner as Data)[step!] === undefined
  );
}

/**
 * Returns whether the path is to be read on the natural value. A method of the value counts only if
 * it is called, because an element's property that is not set yet may have the same name as a
 * string method, such as `search`.
 */
function isOnValue({ isCalled }: Source, value: unknown, [step]: Path): boolean {
  if (value == null) return !!isCalled;
  const member = (value as Data)[step!];
  return member !== undefined && (isCalled || typeof member !== 'function');
}

/**
 * Returns the source's path without the steps that are part of the element's name or id, as `City`
 * is when `@Address.City` finds `<input name="Address.City">`.
 */
export function pathAfterName(owner: Owner, { from, query, path }: Source): Path | undefined {
  if (!owner || !path || (from !== From.FieldName && from !== From.Id)) return path;
  const name = originalAttributeOf(owner as Element, from === From.Id ? 'id' : 'name') ?? '';
  const rest = path.slice(Math.max(0, name.split(/[.:]/).length - query!.split(/[.:]/).length));
  // In the remaining path, `files[0]` is the two steps `files` and `0`.
  const split = (step: string) =>
    step.endsWith(']') ? step.split(/\[(\d+)\]/).filter(Boolean) : step;
  return rest.length ? rest.flatMap(split) : undefined;
}
