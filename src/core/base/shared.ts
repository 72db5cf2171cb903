export const inBrowser = typeof document !== 'undefined';

const NAME = `be-kit ${typeof VERSION === 'string' ? VERSION : 'source'}`;
const KEY = Symbol.for(NAME);
const globalObject: Record<symbol, Record<string, unknown>> = inBrowser
  ? (globalThis as object as never)
  : {};

/**
 * Lists the keys of the stores that versions of the library have put on the global object, oldest
 * first. The key of the first release has no version number.
 */
const storeKeys = Object.getOwnPropertySymbols(globalObject).filter((key) =>
  /^be-kit( |$)/.test(key.description ?? ''),
);
/** The name of another version of the library, if that version was loaded first. */
export const earlierVersion = storeKeys[0] === KEY ? undefined : storeKeys[0]?.description;

if (earlierVersion && !globalObject[KEY]) {
  console.warn(
    `${NAME}: another version (${earlierVersion}) is on this page already, and keeps the behaviors that it has. Load one version only.`,
  );
}
const store = (globalObject[KEY] ??= {});

/**
 * Returns the state that is stored under the name, and creates the state on first use. All copies
 * of one version on a page get the same state, so that they act as one library.
 */
export function shared<State>(name: string, create: () => State): State {
  return (store[name] ??= create()) as State;
}

export function sharedWeakMap<Key extends WeakKey, Value>(name: string): WeakMap<Key, Value> {
  return shared(name, () => new WeakMap());
}
