// These types check the name that is passed to `enhance`. Anyone may define a behavior, so an
// unknown name is a type error only if it looks like a misspelling of a known name.
import type { BehaviorOptions } from './option-types.js';

type KnownName = keyof BehaviorOptions;

/** Accepts any string. The `& {}` keeps editors suggesting the known names. */
export type BehaviorName = KnownName | (string & {});

/** Expands a name to its attribute: `switched` and `beSwitched` both give `be-switched`. */
type FullName<Name extends string> = Name extends `be-${string}`
  ? Name
  : Name extends `be${infer Rest extends Capitalize<string>}`
    ? `be-${Uncapitalize<Rest>}`
    : `be-${Name}`;

/** Gives the text itself, and each string that results from removing one of its letters. */
type Shortenings<
  Text extends string,
  Before extends string = '',
> = Text extends `${infer Letter}${infer After}`
  ? `${Before}${After}` | Shortenings<After, `${Before}${Letter}`>
  : Before;

/** Gives the known names that differ from `Name` by one letter, or by an added "ed" or "ing". */
type SimilarNames<Name extends string> = {
  [Other in KnownName]: Other extends `${Name}${'ed' | 'ing'}`
    ? Other
    : [Shortenings<Name> & Shortenings<Other>] extends [never]
      ? never
      : Other;
}[KnownName];

/** Is true if the name is known, or is a wide type such as `string`, which cannot be checked. */
type NeedsNoCheck<Name extends string> =
  FullName<Name> extends KnownName
    ? true
    : Record<never, never> extends Record<Name, true>
      ? true
      : false;

/**
 * Gives the name itself, unless it looks misspelled. In that case the result is the name that was
 * probably meant, which the compiler's error message then shows.
 */
export type WellSpelt<Name extends string> = Name extends unknown
  ? (
      NeedsNoCheck<Name> extends true ? never : SimilarNames<FullName<Name>>
    ) extends infer Correction
    ? [Correction] extends [never]
      ? Name
      : Correction
    : never
  : never;

export type OptionsOf<Name extends string> =
  FullName<Name> extends infer Full extends KnownName ? BehaviorOptions[Full] : unknown;
