import { type Data, getOrCreate, shared } from '../base/index.js';
import { type Root, closest, matches, parentOf, rootOf, shadowHostOf } from '../dom/index.js';
import type { Definition } from '../behavior/index.js';

export const IGNORE_ATTRIBUTES = ['be-ignore', 'data-be-ignore'];
export const IGNORE = '[be-ignore],[data-be-ignore]';
export const CLOAK = 'be-cloak';

/** How a root departs from a behavior's defaults. */
export interface Override {
  ifWantsToBe?: string | undefined;
  upgrade?: string | undefined;
  block?: boolean;
}

/** A reason for a root to be active. */
export interface Activation {
  /** The activator, which does not count inside `be-ignore`. */
  element?: Element;
  /** Absent when it activates every behavior. */
  behavior?: string | undefined;
  overrides?: Record<string, Override | undefined>;
  /** A hive: it passes its overrides to hives in nested roots, and takes those of outer ones. */
  inherits?: boolean;
}

export interface Rule {
  definition: Definition;
  /** A selector that the element must match too. */
  upgrade: string | undefined;
}

/** What each attribute asks for in a root. */
export type Rules = Map<string, Rule>;

export const settings = shared('rules', () => ({
  definitions: new Map<string, Definition>(),
  activations: new Map<Root, Set<Activation>>(),
  /** Every attribute that has ever had a rule, with its selector, so that one search serves all roots. */
  attributes: new Map<string, string>(),
  allowDataAttributes: true,
  /** Most roots have the same rules, and share them. */
  rulesByOverrides: new Map<string, Rules>(),
}));

/** Whether `be-ignore` stands around the node in its root, or on or around its shadow host. */
export function isIgnored(node: Node): boolean {
  const host = shadowHostOf(rootOf(node));
  return (
    !!closest(parentOf(node), IGNORE) || (!!host && (matches(host, IGNORE) || isIgnored(host)))
  );
}

export function computeRules(root: Root): Rules {
  const activations = activationsOf(root);
  // A behavior's own activator has the last word.
  const layers = [
    ...(activations.some(({ inherits }) => inherits) ? hivesAround(root) : []),
    ...activations.sort((a, b) => Number(!!a.behavior) - Number(!!b.behavior)),
  ];
  const overrides: Data = {};
  for (const name of settings.definitions.keys()) {
    if (!activations.some(({ behavior = name }) => behavior === name || name === CLOAK)) continue;
    overrides[name] = Object.assign({}, ...layers.map((layer) => layer.overrides?.[name]));
  }
  return getOrCreate(settings.rulesByOverrides, JSON.stringify(overrides), () =>
    buildRules(overrides as Record<string, Override>),
  );
}

function buildRules(overrides: Record<string, Override>): Rules {
  const rules: Rules = new Map();
  for (const [name, { ifWantsToBe, upgrade, block }] of Object.entries(overrides)) {
    if (block) continue;
    const definition = settings.definitions.get(name)!;
    const attribute = ifWantsToBe ? `be-${ifWantsToBe.toLowerCase()}` : name;
    const spellings = [
      attribute,
      settings.allowDataAttributes && `data-${attribute}`,
      attribute === name && definition.alias,
    ];
    for (const spelling of spellings) {
      if (!spelling) continue;
      rules.set(spelling, { definition, upgrade });
      settings.attributes.set(spelling, `[${spelling.replace(/[^\w\-\u0080-\uffff]/g, '\\$&')}]`);
    }
  }
  return rules;
}

function activationsOf(
  root: Root,
  test: (activation: Activation) => unknown = Boolean,
): Activation[] {
  return [...(settings.activations.get(root) ?? [])].filter(
    (activation) => test(activation) && !(activation.element && isIgnored(activation.element)),
  );
}

/** Outermost first. */
function hivesAround(root: Root): Activation[] {
  const host = shadowHostOf(root);
  if (!host) return [];
  const outer = rootOf(host);
  return [
    ...hivesAround(outer),
    ...activationsOf(outer, ({ inherits, overrides }) => inherits && overrides),
  ];
}
