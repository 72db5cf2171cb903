import { BEHAVIORS, OVERRIDES } from '../options/behaviors.js';
import { type Shape, helpOf } from '../options/shape.js';

/** The option tables as TypeScript declarations, not yet formatted. */
export function declarations(): string {
  const declared = new Map<string, string>();

  function refer(shape: Shape): string {
    const { name, help, kind } = shape;
    if (!name) return spell(shape);
    const opening = kind === 'options' ? `interface ${name}` : `type ${name} =`;
    if (!declared.has(name))
      declared.set(name, `/** ${help} */\nexport ${opening} ${spell(shape)}`);
    return name;
  }

  function spell(shape: Shape): string {
    switch (shape.kind) {
      case 'any':
        return 'unknown';
      case 'instance':
        return 'Iterable<unknown> | Date';
      case 'choice':
        return shape.choices.map((choice) => JSON.stringify(choice)).join(' | ');
      case 'list':
        return `readonly (${refer(shape.items)})[]`;
      case 'tuple': {
        const items = shape.items.map(
          (item, at) => `(${refer(item)})${at < shape.required ? '' : '?'}`,
        );
        if (shape.rest) items.push(`...(${refer(shape.rest)})[]`);
        return `readonly [${items.join()}]`;
      }
      case 'map':
        return `Record<string, ${refer(shape.values)}>`;
      case 'options': {
        // An index signature would refuse a value whose type is an interface.
        if (shape.others?.kind === 'any' && !Object.keys(shape.table).length) return 'object';
        const members = Object.entries(shape.table).map(
          ([name, option]) =>
            `/** ${helpOf(option)} */\n${JSON.stringify(name)}?: ${refer(option.shape)};`,
        );
        if (shape.others) members.push(`[name: string]: ${refer(shape.others)};`);
        return `{\n${members.join('\n')}\n}`;
      }
      case 'union':
        return shape.members.map(refer).join(' | ');
      default:
        return shape.kind;
    }
  }

  const byBehavior = Object.entries(BEHAVIORS).map(
    ([name, shape]) => `'${name}': ${refer(shape)};`,
  );
  refer(OVERRIDES);
  return [
    ...declared.values(),
    `/** What \`enhance\` takes for each behavior. Add your own by declaration merging. */
    export interface BehaviorOptions {\n${byBehavior.join('\n')}\n}`,
  ].join('\n\n');
}
