import { type Root, rootOf, shadowHostOf } from '../../core/dom/index.js';
import type { BehaviorView } from '../../core/inspection/index.js';
import type { LoggedError } from './error-log.js';
import { hostsAround, labelOf } from './format.js';
import { type Snapshot, countUnresolved } from './library.js';

/** An element that is enhanced or has errors. */
export interface Entry {
  element: Element;
  uses: BehaviorView[];
  errors: LoggedError[];
  unresolved: number;
}

/** The document, the roots of the elements, and every root between. */
export function rootsOf(elements: Iterable<Element>): Set<Root> {
  const roots = new Set<Root>([document]);
  for (const element of elements) {
    for (let at: Element | undefined = element; at; at = shadowHostOf(rootOf(at))) {
      if (roots.has(rootOf(at))) break;
      roots.add(rootOf(at));
    }
  }
  return roots;
}

/** In document order, with a shadow root's elements straight after its host. */
export function listEntries(snapshot: Snapshot, errors: Map<Element, LoggedError[]>): Entry[] {
  const roots = [...rootsOf([...snapshot.keys(), ...errors.keys()])];
  // Not `shadowRoot`, which is null for a closed root.
  const rootByHost = new Map(roots.map((root) => [shadowHostOf(root), root]));
  const entries: Entry[] = [];
  const visit = (root: Root) => {
    for (const element of root.querySelectorAll('*')) {
      if (snapshot.has(element) || errors.has(element)) {
        const uses = snapshot.get(element) ?? [];
        const unresolved = uses.reduce((count, use) => count + countUnresolved(use), 0);
        entries.push({ element, uses, unresolved, errors: errors.get(element) ?? [] });
      }
      const inner = rootByHost.get(element);
      if (inner) visit(inner);
    }
  };
  for (const root of roots) if (!shadowHostOf(root)) visit(root);
  return entries;
}

export function countProblems({ errors, unresolved }: Entry): number {
  return errors.length + unresolved;
}

/** Whether every word of the filter is in the entry's tag, hosts, attributes or errors. */
export function matchesFilter({ element, uses, errors }: Entry, filter: string): boolean {
  if (!filter.trim()) return true;
  const text = [
    ...[...hostsAround(element), element].map(labelOf),
    ...uses.flatMap((use) => [use.name, use.attribute, use.text]),
    ...errors.flatMap((error) => [error.code, error.message]),
  ]
    .join(' ')
    .toLowerCase();
  return filter
    .toLowerCase()
    .split(/\s+/)
    .every((word) => text.includes(word));
}
