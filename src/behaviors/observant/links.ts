import { camelCase, isObject, isPlainObject, toArray, toText } from '../../core/base/index.js';
import { attributeOf, native, tagOf } from '../../core/dom/index.js';
import {
  MAIN,
  type SentenceTarget,
  expectObject,
  namesBehavior,
  parseTarget,
  prsOf,
} from '../../core/config/index.js';
import { From, sourcesIn } from '../../core/expression/index.js';
import {
  bareBinding,
  compileBinding,
  compilePhrase,
  naturalProperty,
  readNatural,
} from '../../core/resolver/index.js';
import {
  type Target,
  compileTarget,
  keyTarget,
  propertyWriter,
  sparingGestures,
  writeNatural,
  writeText,
} from '../../core/writer/index.js';
import { type Link, enhance } from '../../core/registry/index.js';
import { compileFire } from '../../core/actions/index.js';

/** The keys that go to text or to an attribute. */
const MARKUP_KEY = /^(\.|textContent|class|(class|attr|style)\..*|(aria|data)-.*)$/;

const NATURAL = { read: readNatural, write: writeNatural } as Target;

/** The links of sentences or maps. With none, the element's other attributes say what to bind. */
export function compileLinks(value: unknown): Link[] {
  if (typeof value === 'string') {
    return prsOf(value).map((sentence) => ({
      binding: compilePhrase(sentence),
      write: writerFor(sentence.target),
      writesMarkup: !sentence.target,
    }));
  }
  return toArray(value).flatMap((map) => Object.entries(expectObject(map)).map(compileEntry));
}

export function impliedLinks(element: Element): Link[] {
  const markers = native(element)
    .getAttributeNames()
    .filter((name) => name.startsWith('-') && attributeOf(element, name));
  if (!markers.length)
    return [{ binding: bareBinding(element, ['itemprop', 'name', 'id']), write: writeNatural }];
  return markers.map((name) =>
    compileEntry([camelCase(name.slice(1)), { observe: attributeOf(element, name) }]),
  );
}

/** One that reads an element must keep its turn among the others, who may write to that. */
export function readsOnlyNames({ binding }: Link): boolean {
  return sourcesIn(binding.expression).every(({ from }) => from === From.Host || from === From.Row);
}

/** The link for all copies of a pattern's element, which need not each find out that they take text. */
export function forCopies(element: Element, link: Link): Link {
  // A button may come to have a value, and a script must be refused.
  const takesText =
    naturalProperty(element) === 'textContent' && !/^(button|script)$/.test(tagOf(element));
  if (link.write !== writeNatural || !takesText) return link;
  // Changing a text costs less than adding one, which the registry would hear of.
  if (!native(element).firstChild) native(element).append('');
  return { ...link, write: writeCellText };
}

function writeCellText(cell: Element, value: unknown): void {
  (attributeOf(cell, 'contenteditable') === null ? writeText : writeNatural)(cell, value);
}

function compileEntry([key, written]: [string, unknown]): Link {
  const { as, fire } = isPlainObject(written) ? written : ({} as Record<string, undefined>);
  const binding = compileBinding(written);
  const target = namesBehavior(key) ? undefined : targetOf(key, as);
  const write = target?.write ?? writerFor(parseTarget(key));
  if (fire === undefined) return { binding, write, writesMarkup: MARKUP_KEY.test(key) };
  const dispatch = compileFire(fire);
  return {
    binding,
    write(element, value) {
      // A skipped write fires nothing, or an event that leads back to the source would never rest.
      const isSame = target && !isObject(value) && toText(target.read(element)) === toText(value);
      write(element, value);
      if (!isSame) dispatch(element, value);
    },
  };
}

function targetOf(key: string, as: unknown): Target {
  if (as !== undefined) return sparingGestures(key, compileTarget(key, as));
  return key === MAIN ? NATURAL : sparingGestures(...keyTarget(key));
}

function writerFor(target: SentenceTarget | undefined): Link['write'] {
  if (!target) return writeNatural;
  const { behavior, path } = target;
  return behavior
    ? (element, value) => enhance(element, behavior, { [path[0]!]: value })
    : propertyWriter(path);
}
