import { type Data, camelCase, toArray, toText } from '../../core/base/index.js';
import { HOSTISH } from '../../core/dom/index.js';
import { quote } from '../../core/messages/index.js';
import { From, sourceForPath } from '../../core/expression/index.js';
import { checkFieldModifier } from '../diagnosis/directives.js';
import { type Finding, warning } from '../diagnosis/finding.js';
import { callHint, describeUndeclared, habitHint, isForeign } from '../diagnosis/globals.js';
import { describeOwnName } from '../diagnosis/hosts.js';
import { findSlip, nearestName } from '../diagnosis/members.js';
import {
  type Declarations,
  type Surroundings,
  UNKNOWN,
  chainOf,
  itemsOf,
  samplesOf,
  surroundingsOf,
} from './declarations.js';
import {
  type Attribute,
  type Element,
  type Parent,
  childrenOf,
  isIgnoring,
  valueOf,
} from './markup.js';
import { type Use, usesIn } from './uses.js';
import { checkClimbing } from './writes.js';

/** An attribute of ours. It is absent where the server fills the value in. */
interface Written {
  attribute: Attribute | undefined;
  value: unknown;
}

/** A value of ours, and what is declared around it. */
export interface Placed {
  element: Element;
  behavior: string;
  attribute: Attribute;
  value: unknown;
  surroundings: Surroundings;
  /** False in a fragment or a template, which may end up inside anything. */
  isPlaceKnown: boolean;
}

interface PlacedUse extends Use, Placed {
  around: Declarations | undefined;
}

/** Finds names that nothing declares. All are warnings, since a script or another file may. */
export class Names {
  private readonly written = new Map<Element, Map<string, Written>>();
  /** Those that some action or field assigns, on whatever object. */
  private readonly assignedSteps = new Set<string>();

  note(element: Element, behavior: string, attribute?: Attribute, value: unknown = UNKNOWN): void {
    const byBehavior = this.written.get(element) ?? new Map<string, Written>();
    const isEmpty = attribute && !attribute.value.trim();
    this.written.set(
      element,
      byBehavior.set(behavior, { attribute, value: isEmpty ? undefined : value }),
    );
  }

  check(placed: Placed[]): [Attribute, Finding][] {
    const uses = placed.flatMap(usesOf);
    for (const { source, isAssigned, around, behavior } of uses) {
      if (!isAssigned || behavior === 'be-definitive') continue;
      const [name, ...steps] = source.path!;
      for (const step of steps) this.assignedSteps.add(step);
      chainOf(around)
        .find(({ assigned }) => assigned)
        ?.assigned!.add(name!);
    }
    return uses.flatMap((use) => {
      const finding = !use.isBare && this.checkUse(use);
      return finding ? [[use.attribute, finding]] : [];
    });
  }

  /** Call once every attribute has been noted. */
  placedIn(root: Parent): Placed[] {
    const placed: Placed[] = [];
    const waiting: [Parent, Declarations | undefined, boolean][] = [
      [root, undefined, root.nodeName === '#document'],
    ];
    for (const [parent, outer, isPlaceKnown] of waiting) {
      // Output that a server has sent follows its template, and sees what the template declares.
      const outputs: { last: number; around: Declarations | undefined }[] = [];
      for (const [position, element] of childrenOf(parent).entries()) {
        while (outputs.length && outputs.at(-1)!.last < position) outputs.pop();
        const written = [...(this.written.get(element) ?? [])];
        const values = new Map(written.map(([behavior, { value }]) => [behavior, value]));
        const surroundings = surroundingsOf(element, values, outputs.at(-1)?.around ?? outer);
        const count = element.tagName === 'template' ? valueOf(element, 'data-cnt') : undefined;
        // A count that the server fills in may cover all that follows.
        if (count !== undefined && values.size)
          outputs.push({
            last: /^\s*\d+\s*$/.test(count) ? position + Number(count) : Infinity,
            around: surroundings.inner,
          });
        for (const [behavior, { attribute, value }] of written)
          if (attribute && value !== UNKNOWN)
            placed.push({ element, behavior, attribute, value, surroundings, isPlaceKnown });
        const staysHere = element.tagName !== 'template' || values.size > 0;
        if (!isIgnoring(element))
          waiting.push([element, surroundings.inner, isPlaceKnown && staysHere]);
      }
    }
    return placed;
  }

  private checkUse(use: PlacedUse): Finding | undefined {
    const { source, isAssigned, around, attribute, element, behavior } = use;
    const [name = '', ...steps] = source.path!;
    const at = (word: string, message: string, suggestion: string): Finding => {
      const index = attribute.value.search(
        new RegExp(`(?<![\\w$@#])${word.replace(/\W/g, '.')}(?![\\w$]|: )`),
      );
      return { ...warning('unknown-name', message, suggestion), index: Math.max(0, index) };
    };
    const habit = source.from === From.Declared && habitHint(source, attribute.value);
    const asHabit = (hint: string): Finding => ({
      ...at(name, describeUndeclared(source), hint),
      code: 'bad-binding',
    });
    // The names there are the component's own, which the file does not show.
    if (behavior === 'be-definitive')
      return habit && isForeign(source, attribute.value) ? asHabit(habit) : undefined;
    if (use.onItems) {
      const slip = findSlip(itemsOf(source, around), use.onItems);
      if (!slip || this.assignedSteps.has(slip.step)) return undefined;
      return at(slip.step, `no item has ${quote(slip.step)}`, `Did you mean "${slip.meant}"?`);
    }
    const samples = samplesOf(source, around);
    if (samples || source.from === From.Row) {
      const modifier = behavior === 'be-bound' && checkFieldModifier(source.path!, samples ?? []);
      if (modifier) return { ...modifier, index: at(name, '', '').index };
      const slip = findSlip(samples ?? [], steps);
      if (!slip || (this.assignedSteps.has(slip.step) && !isAssigned)) return undefined;
      const holder = source.from === From.Row ? '$item' : name;
      return at(
        slip.step,
        `${quote(holder)} has no ${quote(slip.step)}`,
        `Did you mean "${slip.meant}"?`,
      );
    }

    // No scope has the name, so it is on the host, which is an element.
    const [refusal] = name === 'ownerDocument' && !isAssigned ? checkClimbing([name]) : [];
    if (refusal) return { ...refusal, index: at(name, '', '').index };

    const chain = chainOf(around);
    const declared = chain
      .flatMap(({ names }) => [...names.keys()])
      .filter((one) => one !== '$item');
    // Only a scope with no host in sight is likely to be all there is.
    const isClosed = chain.some(({ isScoped }) => isScoped) && !chain.some(({ isOpen }) => isOpen);
    const isAssignedHere = chain.some(({ assigned }) => assigned?.has(name));
    const isNew = isAssigned && !steps.length;
    if (habit && !isNew && (isForeign(source, attribute.value) || (isClosed && !isAssignedHere)))
      return asHabit(habit);
    if (habit || (isAssignedHere && !isAssigned)) return undefined;
    // Elsewhere, related names are common: `items` beside `item`, `lap()` beside `laps`.
    const candidates = isClosed
      ? [...declared, ...chain.flatMap(({ assigned }) => (isAssigned ? [] : [...(assigned ?? [])]))]
      : declared.filter(
          (one) => !source.isCalled && !name.startsWith(one) && !one.startsWith(name),
        );
    const meant = (isClosed || name.length > 3) && nearestName(name, candidates);
    const isAlone = isClosed ? !isAssigned : !chain.length && use.isPlaceKnown;
    if (!meant && isAlone && valueOf(element, HOSTISH) !== undefined)
      return at(name, ...describeOwnName(name, behavior, true));
    if (!meant && (isAssigned || !isClosed)) return undefined;
    const suggestion = meant
      ? `Did you mean "${meant}"?`
      : `${callHint(source) ?? 'Give it a first value in be-scoped.'} If another file declares it, all is well.`;
    return at(name, `nothing declares ${quote(name)}`, suggestion);
  }
}

function usesOf(placed: Placed): PlacedUse[] {
  const { element, behavior, value, surroundings } = placed;
  const { forList, inRow, own } = surroundings;
  const uses = behavior === 'be-persistent' ? keptNames(value) : usesIn(element, behavior, value);
  return uses.map((use) => ({
    ...placed,
    ...use,
    around: behavior !== 'be-repeated' ? own : use.isInRow ? inRow : forList,
  }));
}

/** The storage may bring a name, as an assignment does. */
function keptNames(value: unknown): Use[] {
  return toArray((value as Data | undefined)?.names ?? []).map((name) => ({
    source: sourceForPath([camelCase(toText(name))]),
    isAssigned: true,
    isInRow: false,
  }));
}
