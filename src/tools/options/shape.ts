import { ALIASES } from '../../core/config/index.js';

/** What a string, or the key of a map, stands for. */
export type Role =
  | 'selector'
  | 'path'
  | 'phrase'
  | 'sentences'
  | 'action'
  | 'statements'
  | 'short'
  | 'lookup'
  | 'event'
  | 'target'
  | 'attribute';

export interface Option {
  shape: Shape;
  help: string;
  /** Set on another spelling of an option. */
  aliasOf?: string;
}

export type Table = Record<string, Option>;

type Form =
  | { kind: 'any' | 'boolean' | 'true' | 'number' | 'null' | 'instance' }
  | { kind: 'string'; role?: Role }
  | { kind: 'choice'; choices: string[] }
  | { kind: 'list'; items: Shape }
  | { kind: 'tuple'; items: Shape[]; required: number; rest?: Shape }
  | { kind: 'map'; values: Shape; keys?: Role }
  | { kind: 'options'; table: Table; others?: Shape }
  | { kind: 'union'; members: Shape[] };

/** The values that may stand in one place. A named shape is a type and a schema definition. */
export type Shape = Form & { name?: string; help?: string };

export const ANY: Shape = { kind: 'any' };
export const BOOLEAN: Shape = { kind: 'boolean' };
export const NUMBER: Shape = { kind: 'number' };
export const NULL: Shape = { kind: 'null' };
/** An object of some class, such as a `Set`. Only a script can give one. */
export const INSTANCE: Shape = { kind: 'instance' };
export const STRING: Shape = { kind: 'string' };
export const SELECTOR: Shape = { kind: 'string', role: 'selector' };
export const PATH: Shape = { kind: 'string', role: 'path' };

export const text = (role: Role): Shape => ({ kind: 'string', role });
export const choice = (choices: string[]): Shape => ({ kind: 'choice', choices });
export const listOf = (items: Shape): Shape => ({ kind: 'list', items });
export const mapOf = (values: Shape, keys?: Role): Shape => ({ kind: 'map', values, keys });
export const union = (...members: Shape[]): Shape => ({ kind: 'union', members });
export const oneOrMore = (shape: Shape): Shape => union(shape, listOf(shape));
export const option = (shape: Shape, help: string): Option => ({ shape, help });

export function tuple(items: Shape[], required: number, rest?: Shape): Shape {
  return { kind: 'tuple', items, required, rest };
}

/** `others` is the shape of the keys that the table does not list. Without it they are mistakes. */
export function options(table: Table, others?: Shape): Shape {
  return { kind: 'options', table, others };
}

export function named(name: string, help: string, shape: Shape): Shape {
  return { ...shape, name, help };
}

export function withAliases(table: Table): Table {
  const aliases = Object.entries(ALIASES).flatMap(([alias, name]) => {
    const meant = table[name];
    return meant ? [[alias, { ...meant, aliasOf: name }] as const] : [];
  });
  return { ...table, ...Object.fromEntries(aliases) };
}

export function helpOf({ help, aliasOf }: Option): string {
  return aliasOf ? `Same as \`${aliasOf}\`. ${help}` : help;
}
