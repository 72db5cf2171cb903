import { camelCase } from '../base/case.js';
import { fail } from '../base/errors.js';
import { ownAttributeOf } from '../base/markers.js';
import { checkPath, parsePath } from '../config/path.js';
import { type Binding, From } from './compile.js';
import { hostOf } from './host.js';

/** The host property named by the first of these attributes: as typed if the host has it, else in camelCase. */
export function bareBinding(element: Element, attributes: string[]): Binding {
  const name = attributes
    .map((attribute) => ownAttributeOf(element, attribute)?.trim())
    .find(Boolean);
  if (!name)
    fail('bad-binding', `with no value, it needs one of the attributes ${attributes.join(', ')}`);
  const path =
    name in (hostOf(element) ?? {}) ? checkPath([name]) : parsePath(camelCase(name), 'name');
  return { from: From.Host, path, conversions: [] };
}
