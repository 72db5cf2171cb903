import { camelCase, isPlainObject } from '../base/index.js';
import { isCustom, tagOf } from '../dom/index.js';
import { type Path, checkPath, expectObject, expectSelector, parsePath } from '../config/index.js';
import type { Expression } from '../expression/index.js';
import { kindOf } from '../controls/index.js';
import {
  TARGET_KINDS,
  type Target,
  keywordsOf,
  propertyWriter,
  sparingGestures,
  writeNatural,
  writeText,
} from '../writer/index.js';
import { type Connect, compileTriggers, prepareTriggers } from '../actions/index.js';
import { Lookups } from './lookup.js';

/** One write of a rule. */
export interface Paint {
  lookup: Expression;
  write: (element: Element, value: unknown) => void;
  /** Whether it writes text or an attribute, which cannot change unobserved as a property can. */
  isMarkup: boolean;
}

/** What a transform does to the matches of one selector. */
export interface Rule {
  selector: string;
  /** Chosen by the kind of element, once for all its copies. */
  paintsFor(element: Element): Paint[];
  connect?: Connect | undefined;
}

export interface Transform {
  rules: Rule[];
  paths: Path[];
  /** Whether it may give an element a behavior that its pattern lacks. */
  writesBehaviors: boolean;
}

export function compileTransform(written: unknown, behavior: string): Transform {
  const lookups = new Lookups();
  const entries = Object.entries(expectObject(written, 'transform'));
  return {
    rules: entries.map(([selector, value]) =>
      compileRule(expectSelector(selector, 'transform'), value, lookups, behavior),
    ),
    paths: lookups.paths,
    writesBehaviors: entries.some(([, value]) =>
      Object.keys(asTriple(value)?.[2] ?? {}).some((name) => name.includes('be-')),
    ),
  };
}

/** `[props, events, attrs]`, unless the value is a look-up, an interpolation or a literal. */
function asTriple(value: unknown): unknown[] | undefined {
  if (isPlainObject(value)) return [value];
  return Array.isArray(value) && (value[0] == null || isPlainObject(value[0])) ? value : undefined;
}

function compileRule(selector: string, value: unknown, lookups: Lookups, behavior: string): Rule {
  const triple = asTriple(value);
  if (triple) {
    const [props, events, attrs] = triple;
    const paints = [...compileProps(props, lookups), ...compileAttrs(attrs, lookups)];
    const triggers = compileTriggers(
      expectObject(events ?? {}, 'the events of a transform'),
      behavior,
      true,
    );
    return {
      selector,
      paintsFor: () => paints,
      connect: triggers.length ? prepareTriggers(triggers) : undefined,
    };
  }
  const lookup = lookups.compile(value);
  const [, marker] = /\[-([^[\]\s=]+)\]\s*$/.exec(selector) ?? [];
  const asText = [{ lookup, write: writeText, isMarkup: true }];
  const write = marker ? propertyWriter(checkPath([camelCase(marker)])) : writeNatural;
  const asNatural = [{ lookup, write, isMarkup: false }];
  // The natural writer is the one that refuses a script.
  const takesText = (element: Element) =>
    !marker && (!kindOf(element) || isCustom(element)) && tagOf(element) !== 'script';
  return { selector, paintsFor: (element) => (takesText(element) ? asText : asNatural) };
}

function compileProps(props: unknown, lookups: Lookups): Paint[] {
  const paintAt = (path: Path, value: unknown) => ({
    lookup: lookups.compile(value),
    write: propertyWriter(path),
    isMarkup: false,
  });
  return Object.entries(expectObject(props ?? {}, 'the props of a transform')).flatMap(
    ([name, value]) =>
      (name === 'style' || name === 'dataset') && isPlainObject(value)
        ? Object.entries(value).map(([key, inner]) => paintAt(checkPath([name, key]), inner))
        : paintAt(parsePath(name, 'transform'), value),
  );
}

function compileAttrs(attrs: unknown, lookups: Lookups): Paint[] {
  return Object.entries(expectObject(attrs ?? {}, 'the attrs of a transform')).map(
    ([name, value]) => ({
      lookup: lookups.compile(value),
      write: sparingGestures(name, attributeTarget(name)).write,
      isMarkup: true,
    }),
  );
}

function attributeTarget(name: string): Target {
  if (name.startsWith('.')) return TARGET_KINDS.class(name.slice(1));
  if (name.startsWith('::')) return TARGET_KINDS.part(name.slice(2));
  const { read, write } = TARGET_KINDS['str-attr'](name);
  const toggles = !keywordsOf(name);
  return {
    read,
    write: (element, value) =>
      write(element, toggles && typeof value === 'boolean' ? (value ? '' : null) : value),
  };
}
