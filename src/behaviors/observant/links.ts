import { type Fire, compileFire } from '../../core/actions/fire.js';
import { isPlainObject, toArray } from '../../core/base/collections.js';
import { attributeOf, native } from '../../core/base/dom.js';
import { expectObject } from '../../core/config/options.js';
import { camelCase } from '../../core/config/path.js';
import {
  type SentenceTarget,
  namesBehavior,
  parseTarget,
  prsOf,
} from '../../core/config/sentences.js';
import { enhance } from '../../core/registry/enhance.js';
import { bareBinding } from '../../core/resolver/bare.js';
import { type Binding, compileBinding, compilePhrase } from '../../core/resolver/compile.js';
import { compileTarget, pathTarget } from '../../core/writer/targets.js';
import { writeNatural } from '../../core/writer/write.js';

/** A binding, and where its value goes. */
export interface Link {
  binding: Binding;
  write: (element: Element, value: unknown) => void;
  fire?: Fire | undefined;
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
  return {
    binding: compileBinding(written),
    write: namesBehavior(key) ? writerFor(parseTarget(key)) : compileTarget(key, as).write,
    fire: fire === undefined ? fire : compileFire(fire),
  };
}

function writerFor(target: SentenceTarget | undefined): Link['write'] {
  if (!target) return writeNatural;
  const { behavior, path } = target;
  return behavior
    ? (element, value) => enhance(element, behavior, { [path[0]!]: value })
    : pathTarget(path).write;
}
