// be-persistent keeps names of a scope in `localStorage`, and follows changes from other tabs.
import { type Data, toArray } from '../../core/base/index.js';
import { windowOf } from '../../core/dom/index.js';
import { type Stop, Topic, fail, quote, stopAll, subscribe } from '../../core/messages/index.js';
import { type Context, scopeAround } from '../../core/ownership/index.js';
import { expectObject, expectString, optionalString, toOptions } from '../../core/config/index.js';
import { parseName } from '../../core/expression/index.js';
import { nearestScope } from '../../core/resolver/index.js';
import type { BuiltIn, Controller } from '../../core/registry/index.js';
import type { Scope } from '../../core/state/index.js';
import { Entry } from './entry.js';
import { StoredName } from './stored-name.js';

interface Options {
  names: string[];
  key: string | undefined;
}

export const persistent: BuiltIn<Options> = {
  name: 'be-persistent',
  statePriority: 1,
  expand,
  // The behavior waits for a scope while the page loads, since a later script may define be-scoped.
  isReady: (element) => !!scopeAround(element) || document.readyState === 'complete',

  compile(value) {
    const { names = [], key } = expectObject(value);
    const options = { names: toArray(names).map(parseStoredName), key: optionalString(key, 'key') };
    if (!options.names.length)
      fail('bad-option', 'it needs the names to keep, as in "dark, todos"');
    return options;
  },

  connect(controller, { names, key }) {
    const report = reportEachErrorOnce(controller);
    for (const name of names) {
      if (name in (scopeFor(controller.context, name)?.computed?.values ?? {}))
        fail('bad-option', `${quote(name)} is computed; keep the names that it is computed from`);
      const entry = new Entry(windowOf(controller.element), key ?? `be-kit:${name}`);
      controller.subscribeAt(
        () => scopeFor(controller.context, name),
        (scope) =>
          scope
            ? storeForEachState(scope, () => new StoredName(scope, entry, name, report))
            : () => undefined,
      );
    }
    if (!scopeFor(controller.context, names[0]!))
      fail('missing-target', 'it needs be-scoped, on its element or around it');
  },
};

/** Converts a short form such as `dark, draft, key: 'editor'`, whose names precede the options. */
function expand(text: string): Data {
  const end = text.search(/(^|,)\s*[^\s,]+:|$/);
  const names = text.slice(0, end).split(',');
  return {
    names: names.map((name) => name.trim()).filter(Boolean),
    // The names are replaced by spaces, so that an error message gives the right column.
    ...toOptions(text.slice(end).replace(/^,/, ' ').padStart(text.length), /^$/),
  };
}

function parseStoredName(written: unknown): string {
  const name = expectString(written, 'each name');
  if (name.includes(' ')) fail('bad-option', `${quote(name)} needs a comma between its names`);
  return parseName(name, 'a name of a scope');
}

/** Returns the scope that declares the name, or else the nearest scope. */
function scopeFor(context: Context, name: string): Scope | undefined {
  let at: Context | undefined = context;
  while (at && !at.ownScope?.declares(name)) at = at.isBoundary ? undefined : at.parent;
  return (at?.ownScope ?? nearestScope(context)) as Scope | undefined;
}

/** Starts storing a name of the scope, and starts again whenever the scope's state is replaced. */
function storeForEachState(scope: Scope, createStoredName: () => StoredName): Stop {
  let stop: Stop | undefined;
  const start = () => {
    stop?.();
    stop = scope.awaitedDefinition ? undefined : createStoredName().start();
  };
  start();
  return stopAll([subscribe(scope, Topic.Defined, start), () => stop?.()]);
}

/**
 * Returns a function that reports each distinct error only once. A full storage would otherwise be
 * reported at every keystroke.
 */
function reportEachErrorOnce(controller: Controller): (error: unknown) => void {
  const reported = new Set<string>();
  return (error) => {
    if (!reported.has(String(error))) controller.report(error);
    reported.add(String(error));
  };
}
