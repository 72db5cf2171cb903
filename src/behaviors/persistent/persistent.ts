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
  // be-scoped may be in a later script tag.
  isReady: (element) => !!scopeAround(element) || document.readyState === 'complete',

  compile(value) {
    const { names = [], key } = expectObject(value);
    const options = { names: toArray(names).map(nameOf), key: optionalString(key, 'key') };
    if (!options.names.length)
      fail('bad-option', 'it needs the names to keep, as in "dark, todos"');
    return options;
  },

  connect(controller, { names, key }) {
    const report = onceEach(controller);
    for (const name of names) {
      if (name in (scopeFor(controller.context, name)?.computed?.values ?? {}))
        fail('bad-option', `${quote(name)} is computed; keep the names that it is computed from`);
      const entry = new Entry(windowOf(controller.element), key ?? `be-kit:${name}`);
      controller.subscribeAt(
        () => scopeFor(controller.context, name),
        (scope) =>
          scope ? keep(scope, () => new StoredName(scope, entry, name, report)) : () => undefined,
      );
    }
    if (!scopeFor(controller.context, names[0]!))
      fail('missing-target', 'it needs be-scoped, on its element or around it');
  },
};

/** The names come first, and may be several. */
function expand(text: string): Data {
  const end = text.search(/(^|,)\s*[^\s,]+:|$/);
  const names = text.slice(0, end).split(',');
  return {
    names: names.map((name) => name.trim()).filter(Boolean),
    // The spaces keep the column of an error right.
    ...toOptions(text.slice(end).replace(/^,/, ' ').padStart(text.length), /^$/),
  };
}

function nameOf(written: unknown): string {
  const name = expectString(written, 'each name');
  if (name.includes(' ')) fail('bad-option', `${quote(name)} needs a comma between its names`);
  return parseName(name, 'a name of a scope');
}

/** The one that declares the name, or else the nearest. */
function scopeFor(context: Context, name: string): Scope | undefined {
  let at: Context | undefined = context;
  while (at && !at.ownScope?.declares(name)) at = at.isBoundary ? undefined : at.parent;
  return (at?.ownScope ?? nearestScope(context)) as Scope | undefined;
}

/** It begins anew with each state that the scope gets. */
function keep(scope: Scope, createStoredName: () => StoredName): Stop {
  let stop: Stop | undefined;
  const start = () => {
    stop?.();
    stop = scope.awaited ? undefined : createStoredName().start();
  };
  start();
  return stopAll([subscribe(scope, Topic.Defined, start), () => stop?.()]);
}

/** A storage that is full would otherwise be reported at each keystroke. */
function onceEach(controller: Controller): (error: unknown) => void {
  const reported = new Set<string>();
  return (error) => {
    if (!reported.has(String(error))) controller.report(error);
    reported.add(String(error));
  };
}
