import { camelCase } from '../base/index.js';
import { ownAttributeOf } from '../dom/index.js';
import { fail } from '../messages/index.js';
import { checkPath, parsePath } from '../config/index.js';
import { From, Op } from '../expression/index.js';
import type { Binding } from './compile.js';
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
  return { expression: { op: Op.Source, from: From.Host, path }, awaitsSources: true };
}
