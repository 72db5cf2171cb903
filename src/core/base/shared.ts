export const inBrowser = typeof document !== 'undefined';

const KEY = Symbol.for('be-kit');
const page: { [KEY]?: Record<string, unknown> } = inBrowser ? (globalThis as object) : {};
const store = (page[KEY] ??= {});

/** State that all copies of the library on a page hold in common, so that they act as one. */
export function shared<State>(name: string, create: () => State): State {
  return (store[name] ??= create()) as State;
}
