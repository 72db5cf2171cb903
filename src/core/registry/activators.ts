// An activator is a custom element, such as `<be-hive>` or `<be-switched>`, that turns behaviors on
// in the document or shadow root that contains the element.
import { rootOf } from '../dom/index.js';
import { type Stop, report } from '../messages/index.js';
import { expectObject, expectSelector, optionalString, parseAttribute } from '../config/index.js';
import { addActivation } from './roots.js';
import type { Activation, Override } from './rules.js';

export const HIVE = 'be-hive';

/** Defines `<be-hive>`, which activates all behaviors, or the activator of one behavior. */
export function defineActivator(tag: string): void {
  if (customElements.get(tag)) return;
  customElements.define(
    tag,
    class extends HTMLElement {
      static observedAttributes = ['if-wants-to-be', 'upgrade', 'overrides'];
      private deactivate: Stop | undefined;

      connectedCallback(): void {
        // The activator must generate no box. `display: none` would also hide the content that ends
        // up inside an activator whose tag was left unclosed.
        this.style.display = 'contents';
        this.disconnectedCallback();
        this.deactivate = addActivation(rootOf(this), activationOf(this, tag));
      }

      disconnectedCallback(): void {
        this.deactivate?.();
        this.deactivate = undefined;
      }

      attributeChangedCallback(): void {
        if (this.deactivate) this.connectedCallback();
      }
    },
  );
}

function activationOf(element: Element, tag: string): Activation {
  const inherits = tag === HIVE;
  const activation: Activation = { element, inherits, behavior: inherits ? undefined : tag };
  const attribute = (name: string) => element.getAttribute(name) ?? undefined;
  try {
    const overrides = inherits
      ? parseAttribute(attribute('overrides') ?? '')
      : { [tag]: { ifWantsToBe: attribute('if-wants-to-be'), upgrade: attribute('upgrade') } };
    if (overrides !== undefined) activation.overrides = checkOverrides(overrides);
  } catch (error) {
    report(element, tag, error);
  }
  return activation;
}

export function checkOverrides(value: unknown): Record<string, Override> {
  const entries = Object.entries(expectObject(value, 'overrides')).map(([name, written]) => {
    const { ifWantsToBe, upgrade, block } = expectObject(written, name);
    // Options that are not set are left out, so that they do not overwrite inherited options.
    const override: Override = {};
    if (ifWantsToBe) override.ifWantsToBe = optionalString(ifWantsToBe, 'ifWantsToBe');
    if (upgrade) override.upgrade = expectSelector(upgrade, 'upgrade');
    if (block !== undefined) override.block = !!block;
    return [name, override] as const;
  });
  return Object.fromEntries(entries);
}
