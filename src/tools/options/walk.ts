import { type Data, isPlainObject } from '../../core/base/index.js';
import type { Shape } from './shape.js';

/** The keys and indexes that lead to a part of a value. */
export type Trail = (string | number)[];

/** A part of a value, and the shape that applies to it. */
export interface Part {
  value: unknown;
  trail: Trail;
  /** For a union, the member of the value's type. The union itself when there is none. */
  shape: Shape;
  fits: boolean;
  parent: Part | undefined;
}

/** Every part of a value that the tables describe, outer before inner. */
export function partsOf(value: unknown, shape: Shape, trail: Trail = [], parent?: Part): Part[] {
  if (value === undefined) return [];
  const fitting = fit(value, shape);
  const part: Part = { value, trail, shape: fitting ?? shape, fits: !!fitting, parent };
  const inner = fitting ? innerShapes(value, fitting) : [];
  return [
    part,
    ...inner.flatMap(([key, one]) => partsOf((value as Data)[key], one, [...trail, key], part)),
  ];
}

/** Goes by type alone, and for a tuple by the type of its first item. */
function fit(value: unknown, shape: Shape): Shape | undefined {
  if (shape.kind !== 'union') return hasType(value, shape) ? shape : undefined;
  return shape.members.map((member) => fit(value, member)).find(Boolean);
}

function hasType(value: unknown, shape: Shape): boolean {
  switch (shape.kind) {
    case 'any':
      return true;
    case 'true':
      return value === true;
    case 'null':
      return value === null;
    case 'instance':
      return Object(value) === value && !isPlainObject(value);
    case 'choice':
      return typeof value === 'string';
    case 'list':
      return Array.isArray(value);
    case 'tuple':
      return Array.isArray(value) && (value[0] === undefined || !!fit(value[0], shape.items[0]!));
    case 'map':
    case 'options':
      return isPlainObject(value);
    default:
      return typeof value === shape.kind;
  }
}

function innerShapes(value: unknown, shape: Shape): [string | number, Shape][] {
  switch (shape.kind) {
    case 'list':
      // A literal list may be long, and holds nothing to look at.
      if (shape.items.kind === 'any') return [];
      return [...(value as unknown[]).keys()].map((index) => [index, shape.items]);
    case 'tuple':
      return shape.items.map((item, index) => [index, item]);
    case 'map':
      return Object.keys(value as Data).map((key) => [key, shape.values]);
    case 'options':
      return Object.keys(value as Data)
        .filter((key) => Object.hasOwn(shape.table, key))
        .map((key) => [key, shape.table[key]!.shape]);
    default:
      return [];
  }
}
