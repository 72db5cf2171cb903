import { parseAttribute } from '../../core/config/index.js';
import type { Definition } from '../../core/behavior/index.js';
import { HIVE, type Override, checkOverrides } from '../../core/registry/index.js';
import { DEFINITIONS } from './definitions.js';
import { type Element, valueOf } from './markup.js';

type Overrides = Record<string, Override>;

export interface Rule {
  definition: Definition;
  /** True when an `upgrade` selector decides whether the element counts. */
  isConditional: boolean;
}

/** What attributes mean in a document or a template, given the activators there. */
export class Activation {
  private readonly rules = new Map<string, Rule>();
  private readonly fromHives: Overrides;
  private readonly overrides: Overrides;

  /** A shadow root inherits from hives alone; other templates are stamped into the outer root. */
  constructor(elements: Element[], outer?: Activation, isShadowRoot?: boolean) {
    const hives = elements.filter(({ tagName }) => tagName === HIVE).map(overridesOf);
    const own = elements.filter(({ tagName }) => /^be-(?!hive$)/.test(tagName)).map(overridesOf);
    const fromOuterHives = isShadowRoot && !hives.length ? {} : outer?.fromHives;
    this.fromHives = merge([outer?.fromHives, ...hives]);
    this.overrides = merge([isShadowRoot ? fromOuterHives : outer?.overrides, ...hives, ...own]);

    for (const definition of DEFINITIONS) {
      const { ifWantsToBe, upgrade, block } = this.overrides[definition.name] ?? {};
      if (block) continue;
      const name = ifWantsToBe ? `be-${ifWantsToBe.toLowerCase()}` : definition.name;
      for (const spelling of [name, `data-${name}`, name === definition.name && definition.alias]) {
        if (spelling)
          this.rules.set(spelling, { definition, isConditional: !!upgrade && upgrade !== '*' });
      }
    }
  }

  ruleFor(attribute: string): Rule | undefined {
    return this.rules.get(attribute);
  }

  has(element: Element, behavior: string): boolean {
    return element.attrs.some(({ name }) => this.ruleFor(name)?.definition.name === behavior);
  }
}

/** Nothing for an activator with a mistake, which is reported where it stands. */
export function overridesOf(element: Element): Overrides {
  const { tagName } = element;
  try {
    return checkOverrides(
      tagName === HIVE
        ? parseAttribute(valueOf(element, 'overrides') ?? '')
        : {
            [tagName]: {
              ifWantsToBe: valueOf(element, 'if-wants-to-be'),
              upgrade: valueOf(element, 'upgrade'),
            },
          },
    );
  } catch {
    return {};
  }
}

function merge(layers: (Overrides | undefined)[]): Overrides {
  const merged = new Map<string, Override>();
  for (const [name, override] of layers.flatMap((layer) => Object.entries(layer ?? {})))
    merged.set(name, { ...merged.get(name), ...override });
  return Object.fromEntries(merged);
}
