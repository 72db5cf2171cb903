// From the object that a source was found to be, to the place of its value.
import type { Data } from '../base/index.js';
import { isElement, ownAttributeOf } from '../dom/index.js';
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
import { isRadio, kindOf, peersOf, readByName, tickedAmong } from '../controls/index.js';
import { startIn } from './names.js';
import { readNatural } from './natural.js';
import { type Owner, findSource } from './sources.js';

/** Finds where a source's value is kept, without following it. */
export function locateFrom(site: Site, source: Source): Place {
  return placeOf(source, findSource(site, source), site.element);
}

/** Evaluates an expression once. It looks each source up as it is read, and listens to none. */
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

/** The owner, if it is a scope. */
export function asScope(owner: Owner): NameScope | undefined {
  return owner && 'holderOf' in owner && !isElement(owner) ? (owner as NameScope) : undefined;
}

/** The owner, if it is a row. */
export function asRow(owner: Owner, { from }: Source): Block | undefined {
  return from <= From.Row && owner && 'range' in owner && !isElement(owner)
    ? (owner as Block)
    : undefined;
}

export function placeOf(source: Source, owner: Owner, reader: Element): Place {
  const path = pathOn(owner, source);
  const { from, fallback } = source;
  const row = asRow(owner, source);
  if (row && path) return placeOfValue(startIn(row, source), path.slice(1), path[0]);
  owner = asScope(owner)?.holderOf(path![0]!) ?? owner;
  if (fallback && (owner as Data | undefined)?.[path![0]!] === undefined)
    return placeOfValue(fallback.value, [], path!.at(-1));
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
