export const inBrowser = typeof document !== 'undefined';

const NAME = `be-kit ${typeof VERSION === 'string' ? VERSION : 'source'}`;
const KEY = Symbol.for(NAME);
const page: Record<symbol, Record<string, unknown>> = inBrowser
  ? (globalThis as object as never)
  : {};

/** Another version that was on the page first. The first release has no version in its name. */
const stores = Object.getOwnPropertySymbols(page).filter((key) =>
  /^be-kit( |$)/.test(key.description ?? ''),
);
export const earlierVersion = stores[0] === KEY ? undefined : stores[0]?.description;

if (earlierVersion && !page[KEY]) {
  console.warn(
    `${NAME}: another version (${earlierVersion}) is on this page already, and keeps the behaviors that it has. Load one version only.`,
  );
}
const store = (page[KEY] ??= {});

/** State that all copies of one version hold in common, so that they act as one. */
export function shared<State>(name: string, create: () => State): State {
  return (store[name] ??= create()) as State;
}
