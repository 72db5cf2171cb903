import { camelCase, isPlainObject } from '../base/index.js';
import { isCustom } from '../dom/index.js';
import { type Path, checkPath, expectObject, expectSelector, parsePath } from '../config/index.js';
import { kindOf } from '../controls/index.js';
import {
  TARGET_KINDS,
  type Target,
  holdsUserEntry,
  keywordsOf,
  pathTarget,
  propertyWriter,
  deferIfInUse,
  takesText,
  writeNatural,
  writeText,
} from '../writer/index.js';
import { Handler, compileTriggers } from '../actions/index.js';
import { LookupCompiler } from './lookup.js';
import { type Step, writingStep } from './steps.js';

/** What a transform does to the elements that one selector matches. */
interface Rule {
  selector: string;
  /** Returns the steps, which depend only on the kind of element, so copies can share them. */
  stepsFor: (element: Element) => Step[];
}

export interface Transform {
  rules: Rule[];
  /** All paths that the transform reads on the item. */
  paths: Path[];
  /** True if the transform may set a `be-*` attribute, and so add a behavior to an element. */
  writesBehaviors: boolean;
}

export function compileTransform(written: unknown, behavior: string): Transform {
  const lookups = new LookupCompiler();
  const entries = Object.entries(expectObject(written, 'transform'));
  return {
    rules: entries.map(([selector, value]) =>
      compileRule(expectSelector(selector, 'transform'), value, lookups, behavior),
    ),
    paths: lookups.paths,
    writesBehaviors: entries.some(([, value]) =>
      Object.keys(asPropsEventsAttrs(value)?.[2] ?? {}).some((name) => /(^|-)be-/.test(name)),
    ),
  };
}

/**
 * Returns the value as `[props, events, attrs]`, or `undefined` if the value is a look-up, an
 * interpolation or a literal.
 */
function asPropsEventsAttrs(value: unknown): unknown[] | undefined {
  if (isPlainObject(value)) return [value];
  return Array.isArray(value) && (value[0] == null || isPlainObject(value[0])) ? value : undefined;
}

function compileRule(
  selector: string,
  value: unknown,
  lookups: LookupCompiler,
  behavior: string,
): Rule {
  const parts = asPropsEventsAttrs(value);
  if (parts) {
    const [props, events, attrs] = parts;
    const triggers = compileTriggers(
      expectObject(events ?? {}, 'the events of a transform'),
      behavior,
      true,
    );
    const steps = [
      ...compileProps(props, lookups),
      ...compileAttrs(attrs, lookups),
      ...triggers.map(
        (trigger): Step =>
          (site, plan) =>
            new Handler(site, plan, trigger).start(),
      ),
    ];
    return { selector, stepsFor: () => steps };
  }
  const lookup = lookups.compile(value);
  const [, targetProperty] = /\[-([^[\]\s=]+)\]\s*$/.exec(selector) ?? [];
  if (targetProperty) {
    const steps = [
      writingStep(lookup, propertyWriter(checkPath([camelCase(targetProperty)])), true),
    ];
    return { selector, stepsFor: () => steps };
  }
  const asState = [writingStep(lookup, writeNatural, true)];
  const asText = [writingStep(lookup, writeText)];
  // Elements that `takesText` rules out get their text through `writeProperty`, which refuses a
  // script, and remembers whether an option's text was a number.
  const asCheckedText = [writingStep(lookup, pathTarget(['textContent']).write)];
  return {
    selector,
    stepsFor(element) {
      if (kindOf(element) && !isCustom(element)) return asState;
      return takesText(element) ? asText : asCheckedText;
    },
  };
}

function compileProps(props: unknown, lookups: LookupCompiler): Step[] {
  const stepTo = (path: Path, value: unknown) =>
    writingStep(lookups.compile(value), propertyWriter(path), holdsUserEntry(path[0] ?? ''));
  return Object.entries(expectObject(props ?? {}, 'the props of a transform')).flatMap(
    ([name, value]) =>
      (name === 'style' || name === 'dataset') && isPlainObject(value)
        ? Object.entries(value).map(([key, inner]) => stepTo(checkPath([name, key]), inner))
        : stepTo(parsePath(name, 'transform'), value),
  );
}

function compileAttrs(attrs: unknown, lookups: LookupCompiler): Step[] {
  return Object.entries(expectObject(attrs ?? {}, 'the attrs of a transform')).map(
    ([name, value]) =>
      writingStep(lookups.compile(value), deferIfInUse(name, attributeTarget(name)).write),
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
