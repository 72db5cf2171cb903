import { type Data, isObject, kebabCase } from '../../core/base/index.js';
import { beforeNextRound, clone } from '../../core/updates/index.js';
import { parseAttribute } from '../../core/config/index.js';
import { type Blueprint, Component, components } from './component.js';

/** The class of a defined element. Its instances keep their state in a component. */
export function createClass(blueprint: Blueprint): CustomElementConstructor {
  const { defaults, transform } = blueprint;
  const byAttribute = new Map(Object.keys(defaults).map((name) => [kebabCase(name), name]));
  const alsoRead = transform.paths
    .map(([first]) => first)
    .filter((name) => name && !(name in HTMLElement.prototype));
  const properties = new Set([...Object.keys(defaults), ...(alsoRead as string[])]);
  const componentOf = (element: Element) => components.get(element)!;

  class Defined extends HTMLElement {
    static observedAttributes = [...byAttribute.keys()];

    constructor() {
      super();
      const component = new Component(this, blueprint);
      components.set(this, component);
      for (const name of properties) {
        const wasSet = Object.hasOwn(this, name);
        component.properties.set(
          name,
          wasSet ? (this as unknown as Data)[name] : cloneDefault(defaults[name]),
        );
        Reflect.deleteProperty(this, name);
        const attribute = kebabCase(name);
        const text = this.getAttribute(attribute);
        if (text === null || !byAttribute.has(attribute)) continue;
        // A property that was set before the definition wins over the attribute.
        if (!wasSet) takeAttribute(this, name, text);
        component.firstAttributes.set(name, text);
      }
    }

    connectedCallback(): void {
      componentOf(this).connect();
    }

    disconnectedCallback(): void {
      componentOf(this).disconnect();
    }

    attributeChangedCallback(attribute: string, _: string | null, text: string | null): void {
      const name = byAttribute.get(attribute)!;
      const { firstAttributes } = componentOf(this);
      if (firstAttributes.get(name) !== text) takeAttribute(this, name, text);
      firstAttributes.delete(name);
    }
  }

  function takeAttribute(element: Element, name: string, text: string | null): void {
    try {
      (element as unknown as Data)[name] = fromAttribute(text, defaults[name]);
    } catch (error) {
      // A new element gets its attributes before it is in the page, where the error can be heard.
      beforeNextRound(() => componentOf(element).report(error));
    }
  }

  for (const name of properties) {
    Object.defineProperty(Defined.prototype, name, {
      configurable: true,
      get(this: Element) {
        return componentOf(this).properties.get(name);
      },
      set(this: Element, value: unknown) {
        componentOf(this).properties.set(name, value);
        componentOf(this).invalidate();
      },
    });
  }
  return Defined;
}

function fromAttribute(text: string | null, defaultValue: unknown): unknown {
  if (typeof defaultValue === 'boolean') return text !== null && text !== 'false';
  if (text === null) return cloneDefault(defaultValue);
  if (typeof defaultValue === 'number') return Number(text);
  return isObject(defaultValue) ? parseAttribute(text) : text;
}

/** A default given from script may be a method, which cannot be cloned. */
function cloneDefault(value: unknown): unknown {
  return isObject(value) ? clone(value) : value;
}
