import type { Data } from '../base/index.js';
import {
  closest,
  native,
  originalAttributeOf,
  parentOf,
  shadowHostOf,
  windowOf,
} from '../dom/index.js';
import type { Site } from '../ownership/index.js';
import { type Path, parsePath } from '../config/index.js';
import { From, type Source, readPath } from '../expression/index.js';
import { formOf } from '../controls/index.js';
import { findDeclaration } from './names.js';
import { searchByAttribute, searchNearest } from './search.js';

/**
 * The object that a source reads from: an element, a row, a scope or another event target. The
 * owner is `null` or `undefined` if none was found.
 */
export type Owner = object | null | undefined;

/** Finds the current owner of a source, without subscribing to changes. */
export function findSource({ element, context }: Site, source: Source): Owner {
  const { from, query = '', path } = source;
  switch (from) {
    case From.Self:
      return element;
    case From.Declared:
      return findDeclaration(context, source);
    case From.Row:
      return context.row;
    case From.Parent:
      return native(element).parentElement ?? shadowHostOf(parentOf(element)!);
    case From.Nearest:
      return searchNearest(element, query);
    case From.Closest:
      return closest(element, query);
    case From.FieldName:
      return searchByWholeName(element, 'name', [query, ...(path ?? [])], formOf(element));
    case From.Id:
      return searchByWholeName(element, 'id', [query, ...(path ?? [])]);
    case From.Itemprop:
      return searchByAttribute(element, 'itemprop', query, closest(element, '[itemscope]'));
    case From.Window: {
      const steps = parsePath(query, 'observeWinObj');
      const found = (readPath(windowOf(element), steps) ?? readPath(window, steps)) as
        Data | undefined;
      return found?.addEventListener ? found : undefined;
    }
  }
}

/**
 * Finds an element by its name or id. Servers give fields names like `Address.City`, so steps of
 * the path may be part of the name. The longest name that matches is used.
 */
function searchByWholeName(
  element: Element,
  attribute: string,
  steps: Path,
  container?: Element | null,
): Element | undefined {
  const name = steps.join('.');
  // The element itself is the last choice, because an `<output>` may show a field of the same name.
  const found =
    searchByAttribute(element, attribute, name, container) ??
    (originalAttributeOf(element, attribute) === name ? element : undefined);
  return (
    found ??
    (steps.length > 1
      ? searchByWholeName(element, attribute, steps.slice(0, -1), container)
      : undefined)
  );
}
