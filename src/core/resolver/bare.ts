import { camelCase } from '../base/index.js';
import { isElement, originalAttributeOf } from '../dom/index.js';
import { fail } from '../messages/index.js';
import type { Site } from '../ownership/index.js';
import { type Path, checkPath, parsePath } from '../config/index.js';
import { From, Op, type Source } from '../expression/index.js';
import { type ValuePlan, planValue } from './compile.js';
import { findDeclaration } from './names.js';
import { asScope } from './places.js';

/**
 * Compiles the binding of a behavior whose attribute has no value. The name to read is taken from
 * the first of `attributes` that is not empty, such as `name` or `id`. The name is used as typed if
 * a scope or the host has that spelling, and otherwise in camelCase.
 */
export function bindingFromAttributes({ element, context }: Site, attributes: string[]): ValuePlan {
  const name = attributes
    .map((attribute) => originalAttributeOf(element, attribute)?.trim())
    .find(Boolean);
  if (!name)
    fail('bad-binding', `with no value, it needs one of the attributes ${attributes.join(', ')}`);
  const sourceAt = (path: Path): Source => ({ op: Op.Source, from: From.Declared, path });
  const owner = findDeclaration(context, sourceAt([name]));
  const isAsTyped =
    name in (asScope(owner)?.objectWithName(name) ?? (isElement(owner) ? owner : {}));
  const path = isAsTyped ? checkPath([name]) : parsePath(camelCase(name), 'name');
  return planValue(sourceAt(path));
}
