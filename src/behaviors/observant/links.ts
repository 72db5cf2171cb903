import { camelCase } from '../../core/base/case.js';
import { compileFire } from '../../core/actions/fire.js';
import { isObject, isPlainObject, toArray, toText } from '../../core/base/collections.js';
import { attributeOf, native } from '../../core/base/dom.js';
import { expectObject } from '../../core/config/options.js';
import {
  type SentenceTarget,
  namesBehavior,
  parseTarget,
  prsOf,
} from '../../core/config/sentences.js';
import { enhance } from '../../core/registry/enhance.js';
import { bareBinding } from '../../core/resolver/bare.js';
import { type Binding, compileBinding, compilePhrase } from '../../core/resolver/compile.js';
import { propertyWriter, sparingGestures } from '../../core/writer/sparing.js';
import { compileTarget } from '../../core/writer/targets.js';
import { writeNatural } from '../../core/writer/write.js';

/** A binding, and where its value goes. */
export interface Link {
  binding: Binding;
  write: (element: Element, value: unknown) => void;
}

/** The links of sentences or maps. With none, the element's other attributes say what to bind. */
export function compileLinks(value: unknown): Link[] {
  if (typeof value === 'string') {
    return prsOf(value).map((sentence) => ({
      binding: compilePhrase(sentence),
      write: writerFor(sentence.target),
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

function compileEntry([key, written]: [string, unknown]): Link {
  const { as, fire } = isPlainObject(written) ? written : ({} as Record<string, undefined>);
  const binding = compileBinding(written);
  const target = namesBehavior(key) ? undefined : sparingGestures(key, compileTarget(key, as));
  const write = target?.write ?? writerFor(parseTarget(key));
  if (fire === undefined) return { binding, write };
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

function writerFor(target: SentenceTarget | undefined): Link['write'] {
  if (!target) return writeNatural;
  const { behavior, path } = target;
  return behavior
    ? (element, value) => enhance(element, behavior, { [path[0]!]: value })
    : propertyWriter(path);
}
