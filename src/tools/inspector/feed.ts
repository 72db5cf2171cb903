import { getOrCreate } from '../../core/base/index.js';
import { parentOrHostOf } from '../../core/dom/index.js';
import type { BehaviorView } from '../../core/inspection/index.js';
import { labelOf, plural, shorten } from './format.js';
import type { Snapshot } from './library.js';
import type { NetChanges } from './net-changes.js';

const MAX_LINES = 200;
/** More changes of one kind than this, in one batch, become a single line. */
const MAX_SEPARATE = 8;
const MAX_HIGHLIGHTED = 50;

type Kind = 'added' | 'moved' | 'reconfigured' | 'removed';

interface Change {
  kind: Kind;
  element: Element;
  behaviors: string[];
  note: string;
}

export interface Line {
  kind: Kind;
  time: Date;
  subject: string;
  description: string;
  /** Weak, so that the feed keeps no removed element alive. */
  elements: WeakRef<Element>[];
}

/** What has happened to enhanced elements, newest first. */
export class Feed {
  lines: Line[] = [];

  /** The snapshots tell which elements count; the net changes tell what happened to them. */
  record(before: Snapshot, after: Snapshot, net: NetChanges): void {
    const byKind = new Map<Kind, Change[]>();
    for (const change of changesBetween(before, after, net)) {
      getOrCreate(byKind, change.kind, () => []).push(change);
    }
    const lines = [...byKind.values()].flatMap((changes) =>
      changes.length > MAX_SEPARATE ? [lineFor(changes)] : changes.map((one) => lineFor([one])),
    );
    this.lines = [...lines, ...this.lines].slice(0, MAX_LINES);
  }
}

function* changesBetween(before: Snapshot, after: Snapshot, net: NetChanges): Iterable<Change> {
  for (const element of new Set([...before.keys(), ...after.keys()])) {
    const old = before.get(element) ?? [];
    const now = after.get(element) ?? [];
    const change = (kind: Kind, uses: BehaviorView[], note = ''): Change => {
      return { kind, element, behaviors: uses.map(({ name }) => name), note };
    };
    const lost = old.filter((use) => !counterpart(use, now));
    const gained = now.filter((use) => !counterpart(use, old));
    if (lost.length) yield change('removed', lost, isWithin(element, net.left) ? LEFT : '');
    if (gained.length) yield change('added', gained, isWithin(element, net.entered) ? ENTERED : '');
    for (const use of now) {
      const earlier = counterpart(use, old);
      if (earlier && (earlier.text !== use.text || earlier.enhanceOptions !== use.enhanceOptions))
        yield change('reconfigured', [use], differenceOf(earlier, use));
    }
    // A move between roots shows as leaving one and entering the other.
    if (gained.length < now.length && [net.moved, net.left].some((set) => isWithin(element, set)))
      yield change('moved', now);
  }
}

const ENTERED = 'entered the page';
const LEFT = 'left the page';

function counterpart({ name }: BehaviorView, uses: BehaviorView[]): BehaviorView | undefined {
  return uses.find((use) => use.name === name);
}

function isWithin(element: Element, nodes: Set<Node>): boolean {
  if (!nodes.size) return false;
  for (let at: Node | undefined = element; at; at = parentOrHostOf(at))
    if (nodes.has(at)) return true;
  return false;
}

function differenceOf(earlier: BehaviorView, now: BehaviorView): string {
  if (earlier.text === now.text) return 'options from script';
  return [earlier, now].map(({ text }) => shorten(text, 120) || '(empty)').join(' → ');
}

function lineFor(changes: Change[]): Line {
  const { kind, element, note } = changes[0]!;
  const behaviors = [...new Set(changes.flatMap((change) => change.behaviors))].join(', ');
  const hasCommonNote = note && changes.every((change) => change.note === note);
  return {
    kind,
    time: new Date(),
    subject: changes.length > 1 ? plural(changes.length, 'element') : labelOf(element),
    description: hasCommonNote ? `${behaviors}: ${note}` : behaviors,
    elements: changes.slice(0, MAX_HIGHLIGHTED).map((change) => new WeakRef(change.element)),
  };
}
