// The types behind `enhance`. Anyone may define a behavior, so an unknown name is no error.
// Only one that looks like a slip in a known name is.
import type { BehaviorOptions } from './option-types.js';

type Known = keyof BehaviorOptions;

/** Any text, written so that editors still offer the known names. */
export type BehaviorName = Known | (string & {});

/** `switched` and `beSwitched` both mean `be-switched`. */
type FullName<Name extends string> = Name extends `be-${string}`
  ? Name
  : Name extends `be${infer Rest extends Capitalize<string>}`
    ? `be-${Uncapitalize<Rest>}`
    : `be-${Name}`;

/** The text itself, and what is left of it without any one letter. */
type Shortenings<
  Text extends string,
  Before extends string = '',
> = Text extends `${infer Letter}${infer After}`
  ? `${Before}${After}` | Shortenings<After, `${Before}${Letter}`>
  : Before;

/** The known names that are one letter away from this one, or only add an ending to it. */
type Meant<Name extends string> = {
  [Other in Known]: Other extends `${Name}${'ed' | 'ing'}`
    ? Other
    : [Shortenings<Name> & Shortenings<Other>] extends [never]
      ? never
      : Other;
}[Known];

/** Whether a name is known, or is only a pattern such as `string`, which cannot be judged. */
type NeedsNoCheck<Name extends string> =
  FullName<Name> extends Known
    ? true
    : Record<never, never> extends Record<Name, true>
      ? true
      : false;

/** The name, or else the one that was meant, which the compiler's error then shows. */
export type WellSpelt<Name extends string> = Name extends unknown
  ? (NeedsNoCheck<Name> extends true ? never : Meant<FullName<Name>>) extends infer Correction
    ? [Correction] extends [never]
      ? Name
      : Correction
    : never
  : never;

export type OptionsOf<Name extends string> =
  FullName<Name> extends infer Full extends Known ? BehaviorOptions[Full] : unknown;
