import { isObject, toText } from '../base/index.js';
import { attributeOf, isElement, isUnoverriddenBuiltIn, native } from '../dom/index.js';
import { fail, quote } from '../messages/index.js';
import { type Path, choose, parsePath } from '../config/index.js';
import { readPath } from '../expression/index.js';
import { keywordsOf, writeAttribute, writeTokens } from './attributes.js';
import { ENTRY_WRITERS } from './merge.js';
import { checkNotScript } from './safety.js';
import { writeProperty } from './write.js';

/** A destination for a value: a property path, an attribute, a class or a part. */
export interface Target {
  /** For a class or a part, this is the name of its token list: `classList` or `part`. */
  list?: string;
  /** Reads what the target uses of an object, if that is less than all of it at every depth. */
  track?: ((value: object) => void) | undefined;
  read: (owner: object) => unknown;
  write: (owner: object, value: unknown, always?: boolean) => void;
}

function attributeTarget(
  name: string,
  read: (text: string | null) => unknown,
  format: (value: unknown) => unknown,
): Target {
  return {
    read: (element) => read(attributeOf(element as Element, name)),
    write: (element, value) => writeAttribute(element as Element, name, format(value)),
  };
}

function tokenTarget(list: 'classList' | 'part', name: string): Target {
  const tokens = name.trim().split(/\s+/);
  return {
    list,
    read: (element) => tokens.every((token) => native(element as Element)[list].contains(token)),
    write: (element, value) => writeTokens(element as Element, list, tokens, !!value),
  };
}

function booleanTarget(name: string): Target {
  const [off, on = ''] = keywordsOf(name) ?? [];
  // An ARIA attribute is removed when it is off, because style sheets often test only for its
  // presence, and most ARIA attributes are false when absent.
  const whenOff = name.startsWith('aria-') ? null : off;
  return attributeTarget(
    name,
    (text) => text !== null && text !== off,
    (value) => (value ? on : whenOff),
  );
}

/** Maps each value of the `as` option to the function that creates its target. */
export const TARGET_KINDS = {
  'str-attr': (name) =>
    attributeTarget(
      name,
      (text) => (text === 'false' ? false : text),
      (value) => value,
    ),
  'bool-attr': booleanTarget,
  'obj-attr': (name) =>
    attributeTarget(
      name,
      (text) => JSON.parse(text ?? 'null'),
      (value) => (value == null ? value : JSON.stringify(value)),
    ),
  class: (name) => tokenTarget('classList', name),
  part: (name) => tokenTarget('part', name),
} satisfies Record<string, (name: string) => Target>;

export function compileTarget(name: string, kind?: unknown): Target {
  if (kind === undefined) return pathTarget(parsePath(name, 'the target'));
  return choose<(name: string) => Target>(TARGET_KINDS, kind, 'as')(name);
}

export function pathTarget(path: Path): Target {
  const name = path.at(-1) ?? fail('bad-option', 'the target needs a name');
  const toHolder = path.slice(0, -1);
  return {
    read: (owner) => readPath(owner, path),
    write(owner, value, always) {
      if (!toHolder.length) return writeProperty(owner, name, value, always);
      const objectsOnPath = [owner];
      const holder = readPath(owner, toHolder, (object) => objectsOnPath.push(object));
      // The last element on the path is checked, because an SVG script has its URL at
      // `href.baseVal`.
      checkNotScript(objectsOnPath.filter(isElement).pop());
      if (!isObject(holder))
        fail(
          'missing-target',
          `cannot set ${quote(name)}: ${quote(toHolder.join('.'))} is ${typeof holder === 'function' ? 'a function' : toText(holder) || 'missing'}`,
        );
      const [outer, step] = [objectsOnPath.at(-2), toHolder.at(-1)];
      if (
        (step === 'style' || step === 'dataset') &&
        isElement(outer) &&
        isUnoverriddenBuiltIn(outer, step)
      )
        ENTRY_WRITERS[step](outer, name, value);
      else writeProperty(holder, name, value, always);
    },
  };
}

/** Returns whether the property holds what a user has entered in a control. */
export function holdsUserEntry(property: string): boolean {
  return /^(value|checked|selected)/.test(property);
}
