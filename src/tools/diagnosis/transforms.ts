// Selectors of a transform that nothing in its markup can match. Only names are compared, since
// states and surroundings come and go.
import { type Data, camelCase, isPlainObject } from '../../core/base/index.js';
import { quote } from '../../core/messages/index.js';
import { TRANSFORM } from '../options/transform.js';
import type { Part, Trail } from '../options/walk.js';
import { type Finding, warning } from './finding.js';
import { nearestName } from './members.js';
import { compoundsOf, namesOf, wordOf } from './selectors.js';

/** An element of a page or of a file. A template has the children of its content. */
export interface Sketch {
  tag: string;
  attributes: { name: string; value: string }[];
  children: Sketch[];
}

export interface Selection {
  selector: string;
  trail: Trail;
}

const BEHAVIOR = /^(data-|enh-by-)?be-/;

export function selectionsIn(parts: Part[]): Selection[] {
  return parts
    .filter(({ shape, fits }) => shape === TRANSFORM && fits)
    .flatMap(({ value, trail }) =>
      Object.keys(value as Data).map((selector) => ({ selector, trail: [...trail, selector] })),
    );
}

/** The markup that a transform is applied to. */
export class Content {
  /** Such an element may render children of its own. */
  hasCustomElements = false;
  /** For each element, the simple selectors that it matches. */
  private readonly own: Set<string>[] = [];
  private readonly inNestedLists: Set<string>[] = [];
  /** What behaviors and the transform itself say, which may name a class or an attribute to write. */
  private writes: string;

  constructor(roots: Sketch[], parts: Part[]) {
    const maps = parts.filter(({ shape }) => shape.kind === 'map' && shape !== TRANSFORM);
    const actions = parts.filter(({ shape }) => shape.kind === 'string' && shape.role !== 'lookup');
    this.writes = [
      ...maps.flatMap(({ value }) => Object.entries(value as Data).flatMap(keysOf)),
      ...actions.filter(({ trail }) => trail.includes('transform')).map(({ value }) => value),
    ].join(' ');
    const waiting = roots.map((sketch) => ({ sketch, isNested: false }));
    for (const { sketch, isNested } of waiting) {
      const behaviors = sketch.attributes.filter(({ name }) => BEHAVIOR.test(name));
      const isList = behaviors.some(({ name }) => name.endsWith('be-repeated'));
      const isInList = isNested || (isList && sketch.tag !== 'template');
      (isInList ? this.inNestedLists : this.own).push(namesOf(sketch.tag, sketch.attributes));
      if (isList) this.own.push(namesOf('template', []));
      else this.writes += behaviors.map(({ name, value }) => ` ${name} ${value}`).join('');
      this.hasCustomElements ||= sketch.tag.includes('-') && !isInList;
      for (const child of sketch.children)
        waiting.push({ sketch: child, isNested: isNested || isList });
    }
  }

  /** Goes by the element that the selector ends in. `isWhole` says that no more is rendered than is written. */
  check(selection: Selection, isWhole: boolean): Finding | undefined {
    const { selector } = selection;
    const subjects = compoundsOf(selector).map((compounds) => compounds.at(-1) ?? []);
    const isAmong = (elements: Set<string>[]) =>
      subjects.some((names) =>
        elements.some((has) => names.every((name) => has.has(name) || this.mayGain(name))),
      );
    if (!subjects.length || !this.own.length || isAmong(this.own)) return undefined;
    const meant = this.mend(selector, subjects[0]!);
    let fix = meant && `Did you mean "${meant}"?`;
    if (isAmong(this.inNestedLists))
      fix = 'The rows of a nested be-repeated are left to its own transform. Move the entry there.';
    if (!fix && (!isWhole || this.writes.includes('innerHTML'))) return undefined;
    return noMatch(selection, fix ?? `Select one of ${this.names().slice(0, 12).join(', ')}.`);
  }

  /** For a selector such as `p > b` that is known to match nothing now: a finding, if that will last. */
  checkNesting(selection: Selection): Finding | undefined {
    const { selector } = selection;
    const [compounds = []] = compoundsOf(selector);
    const names = compounds.flat();
    const known = this.names();
    // The tag is compared with `===`, which tells the build that 'template' names no property.
    if (compounds.length < 2 || /[,:[+~]/.test(selector) || known.some((tag) => tag === 'template'))
      return undefined;
    if (names.some((name) => this.mayGain(name)) || this.writes.includes('innerHTML'))
      return undefined;
    const meant = this.mend(selector, names);
    if (meant) return noMatch(selection, `Did you mean "${meant}"?`);
    // Any other name may be of an element around the list.
    if (!names.every((name) => known.includes(name))) return undefined;
    const subject = compounds.at(-1)!.join('') || '*';
    return noMatch(selection, `The elements are not nested that way. Write "${subject}".`);
  }

  /** Those that can be suggested as they stand, with no quotes or escapes. */
  private names(): string[] {
    const all = new Set(this.own.flatMap((names) => [...names]));
    return [...all].filter((name) => /^[.#[]?(?!-?\d)[-\w]+(=[a-z][-\w]*)?\]?$/i.test(name));
  }

  private mayGain(name: string): boolean {
    if (name.startsWith('.') && /\bclass(Name|List)?\b(?!\.(?!add|toggle))/.test(this.writes))
      return true;
    const [, sign, word = ''] = /^([.#[]?)([^=\]]*)/.exec(name)!;
    const words = this.writes.split(/[^-\w]/);
    if (name === 'mark') return words.some((one) => /be-?searching/i.test(one));
    if (sign === '.') return this.writes.includes(name);
    if (sign === '#') return /(?<![.\w-])id\b|attr\.id\b/.test(this.writes);
    return (
      !!sign && [word, camelCase(word.replace(/^data-/, ''))].some((one) => words.includes(one))
    );
  }

  /** The selector, with the nearest name in place of one that no element has. */
  private mend(selector: string, subject: string[]): string | undefined {
    const known = this.names();
    const wrong = subject.find((name) => !this.own.some((has) => has.has(name)));
    // An attribute's value is written in quotes or without.
    const plain = selector.replace(/=(["'])([a-z][-\w]*)\1\]/gi, '=$2]');
    if (!wrong || !plain.includes(wrong)) return undefined;
    // A forgotten dot is likelier than a typo.
    const alike = known.find((name) => wordOf(name) === wordOf(wrong));
    const nearWord = nearestName(wordOf(wrong), known.map(wordOf));
    const meant = alike ?? known.find((name) => wordOf(name) === nearWord);
    const at = plain.lastIndexOf(wrong);
    return meant && plain.slice(0, at) + meant + plain.slice(at + wrong.length);
  }
}

function noMatch({ selector, trail }: Selection, fix: string): Finding {
  const message = `the transform's selector ${quote(selector)} matches nothing`;
  const suggestion = `${fix} If the element comes later, write ":is(${selector})".`;
  return { ...warning('no-match', message, suggestion), trail, atKey: true };
}

function keysOf([key, value]: [string, unknown]): string[] {
  return isPlainObject(value) ? [key, ...Object.keys(value)] : [key];
}
