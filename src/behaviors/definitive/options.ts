import type { Data } from '../../core/base/index.js';
import { fail, quote } from '../../core/messages/index.js';
import { checkPath, expectObject, optionalString } from '../../core/config/index.js';
import { type Transform, compileTransform } from '../../core/transform/index.js';

export const NAME = 'be-definitive';

export interface Options {
  tagName: string | undefined;
  defaults: Data;
  transform: Transform;
  noshadow: boolean;
}

export function compile(value: unknown): Options {
  const config =
    typeof value === 'string'
      ? { tagName: value, noshadow: true }
      : expectObject(expectObject(value).config, 'config');
  const { transform, noshadow, ...defaults } = expectObject(config.propDefaults, 'propDefaults');
  checkPath(Object.keys(defaults));
  const tagName = optionalString(config.tagName, 'tagName');
  if (tagName !== undefined && !/^(?=.*-)[a-z][^\sA-Z/>]*$/.test(tagName)) {
    fail('bad-option', `the tag name ${quote(tagName)} must be in lower case and have a dash`);
  }
  return {
    tagName,
    defaults,
    transform: compileTransform(config.transform ?? transform, NAME),
    noshadow: !!(config.noshadow ?? noshadow),
  };
}
