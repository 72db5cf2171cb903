// A root's rules say which attribute starts which behavior in that document or shadow root. This
// module computes the rules from the defined behaviors and the root's activations.
import { type Data, getOrCreate, shared } from '../base/index.js';
import { type Root, closest, matches, parentOf, rootOf, shadowHostOf } from '../dom/index.js';
import type { Definition } from '../behavior/index.js';

export const IGNORE_ATTRIBUTES = ['be-ignore', 'data-be-ignore'];
export const IGNORE = '[be-ignore],[data-be-ignore]';
export const CLOAK = 'be-cloak';

/** An override renames, restricts or blocks a behavior in one root. */
export interface Override {
  ifWantsToBe?: string | undefined;
  upgrade?: string | undefined;
  block?: boolean;
}

/** An activation turns behaviors on in a root. A root is active while it has any activation. */
export interface Activation {
  /** This is the activator element, if any. An activator inside `be-ignore` has no effect. */
  element?: Element;
  /** This names the one behavior to activate. Without a name, every behavior is activated. */
  behavior?: string | undefined;
  overrides?: Record<string, Override | undefined>;
  /**
   * True for an activation that works like `<be-hive>`, which inherits overrides from the hives of
   * outer roots and passes its own to the hives of nested roots.
   */
  inherits?: boolean;
}

export interface Rule {
  definition: Definition;
  /** An element must match this selector, besides having the attribute. */
  upgrade: string | undefined;
}

/** Maps each attribute name to its rule in one root. */
export type Rules = Map<string, Rule>;

export const settings = shared('rules', () => ({
  definitions: new Map<string, Definition>(),
  activations: new Map<Root, Set<Activation>>(),
  /**
   * Maps every attribute that has ever had a rule to its CSS selector, so that the same search
   * works in all roots.
   */
  attributes: new Map<string, string>(),
  allowDataAttributes: true,
  /** Caches rules by the JSON of their overrides, because most roots have the same rules. */
  rulesByOverrides: new Map<string, Rules>(),
}));

/** Returns whether `be-ignore` is on an ancestor of the node, in its own root or an outer one. */
export function isIgnored(node: Node): boolean {
  const host = shadowHostOf(rootOf(node));
  return (
    !!closest(parentOf(node), IGNORE) || (!!host && (matches(host, IGNORE) || isIgnored(host)))
  );
}

export function computeRules(root: Root): Rules {
  const activations = activationsOf(root);
  // Later layers win, so the overrides of a behavior's own activator are sorted last.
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

/** Returns the hives with overrides in the roots around a shadow root, outermost first. */
function hivesAround(root: Root): Activation[] {
  const host = shadowHostOf(root);
  if (!host) return [];
  const outer = rootOf(host);
  return [
    ...hivesAround(outer),
    ...activationsOf(outer, ({ inherits, overrides }) => inherits && overrides),
  ];
}
