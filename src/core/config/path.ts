import { type Data, isObject } from '../base/collections.js';
import { isNode, native } from '../base/dom.js';
import { fail, quote } from '../base/errors.js';
import { expectString } from './options.js';

export type Path = string[];

const DOCUMENT_NODE = 9;

/** `"a.b"` and `".a.b"` give two steps; `"."` gives none. */
export function parsePath(text: unknown, option: string): Path {
  return checkPath(expectString(text, option).split('.').filter(Boolean));
}

export function checkPath(path: Path): Path {
  for (const step of path) {
    if (/^(__proto__|prototype|constructor)$/.test(step)) {
      fail('refused', `the path step ${quote(step)} is refused`);
    }
  }
  return path;
}

/** Follows a path, giving `undefined` where it ends early. `trail` collects the objects met. */
export function readPath(start: unknown, path: Path, trail?: object[]): unknown {
  let value = start;
  for (let index = 0; index < path.length; index++) {
    const step = path[index]!;
    const owner = value as (Data & Node) | undefined;
    value = owner?.[step];
    // A form's field may have the name of one of its members.
    if (isObject(value) && step in HTMLFormElement.prototype) value = native(owner!)[step];
    if (!isObject(value)) continue;
    if (isGlobal(value))
      fail('refused', `${quote(step)} leads to a document or window, which is refused`);
    trail?.push(value);
  }
  return value;
}

function isGlobal(value: Data): boolean {
  return value.window === value || (value.nodeType === DOCUMENT_NODE && isNode(value));
}
