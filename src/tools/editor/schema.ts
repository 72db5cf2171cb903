import { type Shape, helpOf } from '../options/shape.js';

type Schema = Record<string, unknown>;

/** A JSON Schema that stands alone. Draft 7 is the one that editors support best. */
export function schemaOf(title: string, root: Shape): Schema {
  const definitions: Record<string, Schema> = {};

  function refer(shape: Shape): Schema {
    if (!shape.name) return spell(shape);
    definitions[shape.name] ??= { description: shape.help, ...spell(shape) };
    return { $ref: `#/definitions/${shape.name}` };
  }

  /** In this draft a `$ref` hides its neighbors. */
  function described(shape: Shape, description: string): Schema {
    return { description, ...(shape.name ? { allOf: [refer(shape)] } : spell(shape)) };
  }

  function spell(shape: Shape): Schema {
    switch (shape.kind) {
      case 'any':
        return {};
      case 'true':
        return { const: true };
      case 'choice':
        return { enum: shape.choices };
      case 'list':
        return { type: 'array', items: refer(shape.items) };
      case 'tuple':
        return {
          type: 'array',
          items: shape.items.map(refer),
          minItems: shape.required,
          additionalItems: shape.rest ? refer(shape.rest) : false,
        };
      case 'map':
        return { type: 'object', additionalProperties: refer(shape.values) };
      case 'options': {
        const entries = Object.entries(shape.table).map(
          ([name, option]) => [name, described(option.shape, helpOf(option))] as const,
        );
        return {
          type: 'object',
          properties: Object.fromEntries(entries),
          additionalProperties: shape.others ? refer(shape.others) : false,
        };
      }
      case 'union':
        return { anyOf: shape.members.filter(({ kind }) => kind !== 'instance').map(refer) };
      default:
        return { type: shape.kind };
    }
  }

  const $schema = 'http://json-schema.org/draft-07/schema#';
  return { $schema, title, description: root.help, ...spell(root), definitions };
}
