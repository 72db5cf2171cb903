import type { Root } from '../dom/index.js';
import { parseAttribute } from '../config/index.js';
import { HIVE, checkOverrides, settings } from '../registry/index.js';

/** The documents and shadow roots that the library watches. Closed shadow roots are among them. */
export function watchedRoots(): Root[] {
  return [...settings.activations.keys()];
}

/** The `<be-hive>` elements that have activated a root. */
export function hiveElements(): Element[] {
  return [...settings.activations.values()]
    .flatMap((activations) => [...activations])
    .flatMap(({ element }) => (element?.localName === HIVE ? element : []));
}

/** Reads the `overrides` of a `<be-hive>` again, and throws what that threw the first time. */
export function rehearseHive(hive: Element): void {
  checkOverrides(parseAttribute(hive.getAttribute('overrides') ?? ''));
}
