import { expect, takeErrors, uniqueTag } from '../support.js';

/** An attribute that holds the value as JSON. */
export function attribute(name, value) {
  return `${name}='${JSON.stringify(value).replaceAll('&', '&amp;').replaceAll("'", '&#39;')}'`;
}

export const observes = (map) => attribute('be-observant', map);
export const notices = (map) => attribute('be-noticed', map);

/** An element whose `got` property shows what the binding gives. */
export const probe = (binding) => `<b class=probe ${observes({ got: binding })}></b>`;
export const got = (container) => container.querySelector('.probe').got;
export const allGot = (container) => [...container.querySelectorAll('.probe')].map((b) => b.got);

export function emit(target, type, detail, init) {
  return target.dispatchEvent(new CustomEvent(type, { detail, bubbles: true, ...init }));
}

export function expectErrors(...codes) {
  const errors = takeErrors();
  expect(errors.map(({ code }) => code)).to.eql(codes);
  return errors;
}

/** A class whose accessor for the property logs each value in `received`. */
export function recorder(property, initial) {
  class Recorder extends HTMLElement {
    received = [];
  }
  Object.defineProperty(Recorder.prototype, property, {
    get() {
      return this.received.length ? this.received.at(-1) : initial;
    },
    set(value) {
      this.received.push(value);
    },
  });
  return Recorder;
}

export function defineElement(elementClass) {
  const tag = uniqueTag();
  customElements.define(tag, elementClass);
  return tag;
}

export const nextTask = () => new Promise((resolve) => setTimeout(resolve));
