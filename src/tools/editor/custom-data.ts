import { HOSTISH } from '../../core/dom/index.js';
import { FORMATS } from '../../core/expression/index.js';
import { HIVE } from '../../core/registry/index.js';
import { KEYS, MODIFIERS } from '../../behaviors/noticed/short-form.js';
import { DEFINITIONS } from '../checker/definitions.js';
import { BEHAVIORS, FLAGS, OVERRIDE, OVERRIDES, SHORT_FORMS } from '../options/behaviors.js';
import type { Shape, Table } from '../options/shape.js';

/** The editor's name for "takes no value". */
const NO_VALUE = 'v';

function entry(name: string, help: string, more?: object): object {
  return { name, description: { kind: 'markdown', value: help }, ...more };
}

/** Completion and hover text in VS Code's HTML custom data format. */
export function customData(): object {
  const behaviors = DEFINITIONS.flatMap(({ name, alias }) =>
    [name, `data-${name}`, ...(alias ? [alias] : [])].map((spelling) =>
      entry(spelling, describe(BEHAVIORS[name]!, shortFormHelp(name))),
    ),
  );
  const flags = Object.entries(FLAGS).flatMap(([name, help]) =>
    [name, `data-${name}`].map((spelling) => entry(spelling, help, { valueSet: NO_VALUE })),
  );
  const host = entry(HOSTISH, 'Makes this element the host of the markup inside it.', {
    valueSet: NO_VALUE,
  });
  const activators = DEFINITIONS.map(({ name }) =>
    entry(name, `Activates ${name} in this shadow root.`, {
      attributes: [
        entry('if-wants-to-be', OVERRIDE.ifWantsToBe.help),
        entry('upgrade', OVERRIDE.upgrade.help),
      ],
    }),
  );
  const hive = entry(HIVE, 'Activates every behavior in this shadow root.', {
    attributes: [entry('overrides', describe(OVERRIDES))],
  });
  return {
    version: 1.1,
    tags: [...activators, hive],
    globalAttributes: [...behaviors, ...flags, host],
  };
}

function describe(shape: Shape, more: string[] = []): string {
  const lines = listOptions(shape, '');
  return [shape.help, ...more, lines.join('\n')].filter(Boolean).join('\n\n');
}

function shortFormHelp(behavior: string): string[] {
  const examples = SHORT_FORMS[behavior];
  if (!examples) return [];
  const asCode = (words: string[]) => words.map((word) => `\`${word}\``).join(' · ');
  const lines = [`Short form: ${asCode(examples)}`];
  if (behavior === 'be-noticed')
    lines.push(`Modifiers: ${asCode([...Object.keys(MODIFIERS), ...Object.keys(KEYS)])}`);
  if (behavior === 'be-observant') lines.push(`Formats: ${asCode(Object.keys(FORMATS))}`);
  return lines;
}

/** Options within an option are listed under it, unless they have a name of their own. */
function listOptions(shape: Shape, indent: string): string[] {
  return Object.entries(tableIn(shape) ?? {})
    .filter(([, { aliasOf }]) => !aliasOf)
    .flatMap(([name, { shape: inner, help }]) => [
      `${indent}- \`${name}\`: ${help}${choicesIn(inner)}`,
      ...(inner.kind === 'options' && !indent ? listOptions(inner, '  ') : []),
    ]);
}

function choicesIn(shape: Shape): string {
  return shape.kind === 'choice'
    ? ` One of ${shape.choices.map((one) => `\`${one}\``).join(', ')}.`
    : '';
}

function tableIn(shape: Shape): Table | undefined {
  if (shape.kind === 'options') return shape.table;
  if (shape.kind === 'map') return tableIn(shape.values);
  return shape.kind === 'union' ? shape.members.map(tableIn).find(Boolean) : undefined;
}
