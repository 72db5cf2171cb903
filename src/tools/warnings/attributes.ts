// An attribute that no behavior claims starts nothing, so it has to be searched for.
import { attributeOf, isConnected, native, selectAll, tagOf } from '../../core/dom/index.js';
import {
  isDefinedAttribute,
  isDefinedBehavior,
  isIgnored,
  watchedRoots,
} from '../../core/inspection/index.js';
import { diagnoseAttribute } from '../diagnosis/attributes.js';
import { afterGrace } from './grace.js';
import { warnAt } from './warn.js';

const searched = new WeakSet<Element>();
let isSearchDue = false;

/** However often the page changes, it is searched only once in each period of grace. */
export function reviewAttributesLater(): void {
  if (isSearchDue) return;
  isSearchDue = true;
  afterGrace(document.documentElement, search);
}

function search(): void {
  isSearchDue = false;
  for (const root of watchedRoots()) {
    const elements = selectAll([root], '*');
    let others: string[] | undefined;
    for (const element of elements.filter((one) => !searched.has(one))) {
      searched.add(element);
      for (const written of native(element).getAttributeNames()) {
        if (isDefinedAttribute(written) || !diagnoseAttribute(written, isDefined)) continue;
        const taken = (others ??= elements.flatMap(namesTakenBy));
        // It may have only just arrived, with its definition on the way.
        afterGrace(element, () => review(element, written, taken));
      }
    }
  }
}

function review(element: Element, written: string, taken: string[]): void {
  if (!isConnected(element) || isIgnored(element) || attributeOf(element, written) === null) return;
  const misnomer = diagnoseAttribute(written, (name) => isDefined(name) || taken.includes(name));
  if (!misnomer) return;
  const { finding, meant, isSlip } = misnomer;
  // A page has no `--allow`, so a name that is merely similar may be another library's.
  if (!meant || isSlip || meant.startsWith(written))
    warnAt(element, 'be-kit', finding.message, finding.suggestion);
}

function isDefined(name: string): boolean {
  return isDefinedBehavior(name) || isDefinedAttribute(name);
}

/** The name of an activator, or the `memberAttr` of a master. */
function namesTakenBy(element: Element): string[] {
  const options = ['be-consensual', 'data-be-consensual'].map((name) => attributeOf(element, name));
  return [tagOf(element), ...options].join().match(/\bbe-[\w-]+/g) ?? [];
}
