import { type Data } from '../base/collections.js';
import { closest, native, parentOf, shadowHostOf } from '../base/dom.js';
import { rowOf } from '../base/ownership.js';
import { parsePath, readPath } from '../config/path.js';
import { type Binding, From } from './compile.js';
import { hostOf } from './host.js';
import { formOf, searchByAttribute, searchNearest } from './search.js';

/** The object that a binding reads from, as the page stands now. */
export function findSource(
  element: Element,
  { from, query = '' }: Binding,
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
      return searchByAttribute(element, 'name', query, formOf(element));
    case From.Id:
      return searchByAttribute(element, 'id', query);
    case From.Itemprop:
      return searchByAttribute(element, 'itemprop', query, closest(element, '[itemscope]'));
    case From.Window: {
      const found = readPath(window, parsePath(query, 'observeWinObj')) as Data | undefined;
      return found?.addEventListener ? found : undefined;
    }
  }
}

/** Whether another element may become the source while the bound one stays where it is. */
export function isSearchedFor({ from }: Binding): boolean {
  return from >= From.Nearest;
}
