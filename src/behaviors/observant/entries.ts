import { camelCase, isObject, isPlainObject, toArray, toText } from '../../core/base/index.js';
import { attributeOf, native } from '../../core/dom/index.js';
import type { Site } from '../../core/ownership/index.js';
import {
  MAIN,
  type SentenceTarget,
  expectObject,
  namesBehavior,
  parseTarget,
  prsOf,
} from '../../core/config/index.js';
import {
  type Output,
  type ValuePlan,
  bindingFromAttributes,
  compileBinding,
  compilePhrase,
  readNatural,
  createWriteOutput,
} from '../../core/resolver/index.js';
import {
  type Target,
  compileTarget,
  holdsUserEntry,
  keyTarget,
  propertyWriter,
  deferIfInUse,
  writeNatural,
} from '../../core/writer/index.js';
import { enhance } from '../../core/registry/index.js';
import { compileFire } from '../../core/actions/index.js';

/**
 * One binding of the attribute. Without an `output`, the value goes to the element's default
 * target, such as its text.
 */
export interface Entry {
  valuePlan: ValuePlan;
  output?: Output | undefined;
  /** The target as it was written, such as `disabled` or `attr.readonly`. */
  key?: string | undefined;
}

type Write = (element: Element, value: unknown) => void;

const NATURAL = { read: readNatural, write: writeNatural } as Target;

/** Compiles sentences, a map from targets to bindings, or an array of such maps. */
export function compileEntries(value: unknown): Entry[] {
  if (typeof value === 'string') {
    return prsOf(value).map((sentence) => ({
      valuePlan: compilePhrase(sentence),
      key: sentence.target?.path[0],
      output:
        sentence.target &&
        createWriteOutput(writerFor(sentence.target), holdsUserEntry(sentence.target.path[0]!)),
    }));
  }
  return toArray(value).flatMap((map) => Object.entries(expectObject(map)).map(compileEntry));
}

/**
 * Returns the entries for an empty attribute. They come from the attributes whose names start with
 * a dash or, if there are none, from `itemprop`, `name` or `id`.
 */
export function impliedEntries(site: Site): Entry[] {
  const { element } = site;
  const markers = native(element)
    .getAttributeNames()
    .filter((name) => name.startsWith('-') && attributeOf(element, name));
  if (!markers.length)
    return [{ valuePlan: bindingFromAttributes(site, ['itemprop', 'name', 'id']) }];
  return markers.map((name) =>
    compileEntry([camelCase(name.slice(1)), { observe: attributeOf(element, name) }]),
  );
}

function compileEntry([key, written]: [string, unknown]): Entry {
  const { as, fire } = isPlainObject(written) ? written : ({} as Record<string, undefined>);
  const valuePlan = compileBinding(written);
  const target = namesBehavior(key) ? undefined : targetOf(key, as);
  if (target === NATURAL && fire === undefined) return { valuePlan };
  const write: Write = target?.write ?? writerFor(parseTarget(key));
  const isEditable = key === MAIN || holdsUserEntry(key);
  if (fire === undefined)
    return { valuePlan, key, output: createWriteOutput(write, isEditable, target?.track) };
  const dispatch = compileFire(fire);
  const writeAndFire: Write = (element, value) => {
    // No event is fired if the write changes nothing. Otherwise an event that updates the binding's
    // source would cause an endless loop.
    const isSame = target && !isObject(value) && toText(target.read(element)) === toText(value);
    write(element, value);
    if (!isSame) dispatch(element, value);
  };
  return { valuePlan, key, output: createWriteOutput(writeAndFire, isEditable) };
}

function targetOf(key: string, as: unknown): Target {
  if (as !== undefined) return deferIfInUse(key, compileTarget(key, as));
  return key === MAIN ? NATURAL : deferIfInUse(...keyTarget(key));
}

function writerFor({ behavior, path }: SentenceTarget): Write {
  return behavior
    ? (element, value) => enhance(element, behavior, { [path[0]!]: value })
    : propertyWriter(path);
}
