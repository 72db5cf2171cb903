import { type Data, camelCase, toArray, toText } from '../../core/base/index.js';
import { quote } from '../../core/messages/index.js';
import { From, named } from '../../core/expression/index.js';
import { globalHint } from '../diagnosis/expressions.js';
import { type Finding, warning } from '../diagnosis/finding.js';
import { findSlip, nearestName } from '../diagnosis/members.js';
import { type Declarations, UNKNOWN, chainOf, samplesOf, surroundingsOf } from './declarations.js';
import { type Attribute, type Element, type Parent, childrenOf, isIgnoring } from './markup.js';
import { type Use, usesIn } from './uses.js';

/** An attribute of ours. It is absent where the server fills the value in. */
interface Written {
  attribute: Attribute | undefined;
  value: unknown;
}

interface PlacedUse extends Use {
  attribute: Attribute;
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

  /** Call once every attribute has been noted. */
  check(root: Parent): [Attribute, Finding][] {
    const uses = this.collectUses(root);
    for (const { source, isAssigned, around } of uses) {
      if (!isAssigned) continue;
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

  private collectUses(root: Parent): PlacedUse[] {
    const uses: PlacedUse[] = [];
    const waiting: [Parent, Declarations | undefined][] = [[root, undefined]];
    for (const [parent, outer] of waiting) {
      for (const element of childrenOf(parent)) {
        const written = [...(this.written.get(element) ?? [])];
        const values = new Map(written.map(([behavior, { value }]) => [behavior, value]));
        const { forList, inRow, own, inner } = surroundingsOf(element, values, outer);
        for (const [behavior, { attribute, value }] of written) {
          if (!attribute || value === UNKNOWN || behavior === 'be-definitive') continue;
          for (const use of behavior === 'be-persistent'
            ? keptNames(value)
            : usesIn(element, behavior, value)) {
            const around = behavior !== 'be-repeated' ? own : use.isInRow ? inRow : forList;
            uses.push({ ...use, attribute, around });
          }
        }
        if (!isIgnoring(element)) waiting.push([element, inner]);
      }
    }
    return uses;
  }

  private checkUse({ source, isAssigned, around, attribute }: PlacedUse): Finding | undefined {
    const [name = '', ...steps] = source.path!;
    const at = (word: string, message: string, suggestion: string): Finding => {
      const index = attribute.value.search(
        new RegExp(`(?<![\\w$@#])${word.replace(/\W/g, '.')}(?![\\w$]|: )`),
      );
      return { ...warning('unknown-name', message, suggestion), index: Math.max(0, index) };
    };
    const samples = samplesOf(source, around);
    if (samples || source.from === From.Row) {
      const slip = findSlip(samples ?? [], steps);
      if (!slip || (this.assignedSteps.has(slip.step) && !isAssigned)) return undefined;
      const holder = source.from === From.Row ? '$item' : name;
      return at(
        slip.step,
        `${quote(holder)} has no ${quote(slip.step)}`,
        `Did you mean "${slip.meant}"?`,
      );
    }

    const chain = chainOf(around);
    const declared = chain
      .flatMap(({ names }) => [...names.keys()])
      .filter((one) => one !== '$item');
    // Only a scope with no host in sight is likely to be all there is.
    const isClosed = chain.some(({ isScoped }) => isScoped) && !chain.some(({ isOpen }) => isOpen);
    const isAssignedHere = chain.some(({ assigned }) => assigned?.has(name));
    if (globalHint(name) || (isAssignedHere && !isAssigned)) return undefined;
    // Elsewhere, related names are common: `items` beside `item`, `lap()` beside `laps`.
    const candidates = isClosed
      ? [...declared, ...chain.flatMap(({ assigned }) => (isAssigned ? [] : [...(assigned ?? [])]))]
      : declared.filter(
          (one) => !source.isCalled && !name.startsWith(one) && !one.startsWith(name),
        );
    const meant = (isClosed || name.length > 3) && nearestName(name, candidates);
    if (!meant && (isAssigned || !isClosed)) return undefined;
    const suggestion = meant
      ? `Did you mean "${meant}"?`
      : 'Give it a first value in be-scoped. If another file declares it, all is well.';
    return at(name, `nothing declares ${quote(name)}`, suggestion);
  }
}

/** The storage may bring a name, as an assignment does. */
function keptNames(value: unknown): Use[] {
  return toArray((value as Data | undefined)?.names ?? []).map((name) => ({
    source: named([camelCase(toText(name))]),
    isAssigned: true,
    isInRow: false,
  }));
}
