import { type Data } from '../base/collections.js';
import { closest, native, parentOf, shadowHostOf, windowOf } from '../base/dom.js';
import { ownAttributeOf } from '../base/markers.js';
import { rowOf } from '../base/ownership.js';
import { type Path, parsePath, readPath } from '../config/path.js';
import { formOf } from '../controls/kinds.js';
import { type Binding, From } from './compile.js';
import { hostOf } from './host.js';
import { searchByAttribute, searchNearest } from './search.js';

/** The object that a binding reads from, as the page stands now. */
export function findSource(
  element: Element,
  { from, query = '', path }: Binding,
): object | null | undefined {
  switch (from) {
    case From.Literal:
    case From.Self:
      return element;
    case From.Host:
      return hostOf(element);
    case From.Row:
      return rowOf(element);
    case From.Parent:
      return native(element).parentElement ?? shadowHostOf(parentOf(element)!);
    case From.Nearest:
      return searchNearest(element, query);
    case From.Closest:
      return closest(element, query);
    case From.Name:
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

/** Servers name fields like `Address.City`, so steps of the path may be part of the name. The longest name wins. */
function searchByWholeName(
  element: Element,
  attribute: string,
  steps: Path,
  container?: Element | null,
): Element | undefined {
  const found = searchByAttribute(element, attribute, steps.join('.'), container);
  return (
    found ??
    (steps.length > 1
      ? searchByWholeName(element, attribute, steps.slice(0, -1), container)
      : undefined)
  );
}

/** The binding's path, less the steps that turned out to be part of the source's name. */
export function pathOn(source: object, { from, query, path }: Binding): Path | undefined {
  if (!path || (from !== From.Name && from !== From.Id)) return path;
  const name = ownAttributeOf(source as Element, from === From.Id ? 'id' : 'name') ?? '';
  const rest = path.slice(Math.max(0, name.split(/[.:]/).length - query!.split(/[.:]/).length));
  return rest.length ? rest : undefined;
}

/** Whether another element may become the source while the bound one stays where it is. */
export function isSearchedFor({ from }: Binding): boolean {
  return from >= From.Nearest;
}
