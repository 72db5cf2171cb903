import { type Data, isObject, kebabCase } from '../../core/base/index.js';
import { beforeNextRound, clone } from '../../core/updates/index.js';
import { parseAttribute } from '../../core/config/index.js';
import { type Blueprint, Component, components } from './component.js';

/** Creates the custom element's class. Each instance keeps its state in a `Component`. */
export function createClass(blueprint: Blueprint): CustomElementConstructor {
  const { defaults, transform } = blueprint;
  const byAttribute = new Map(Object.keys(defaults).map((name) => [kebabCase(name), name]));
  const readByTransform = transform.paths
    .map(([first]) => first)
    .filter((name) => name && !(name in HTMLElement.prototype));
  const properties = new Set([...Object.keys(defaults), ...(readByTransform as string[])]);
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
        // A property that was set before the element was upgraded wins over the attribute.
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
      // The report is delayed, because a new element gets its attributes before it is inserted, and
      // until then a `be-error` event would not reach the page's listeners.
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

/**
 * Copies a default that is an object. A script may also give a function, which cannot be cloned.
 */
function cloneDefault(value: unknown): unknown {
  return isObject(value) ? clone(value) : value;
}
