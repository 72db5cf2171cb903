// Attributes that look like ours. Anyone may define a behavior, so an unknown name alone is no slip.
import { BEHAVIORS, FLAGS } from '../options/behaviors.js';
import { DIRECTIVES, FIELD_MODIFIERS } from './directives.js';
import { type Finding, warning } from './finding.js';
import { distance, nearest } from './nearest.js';

export const ATTRIBUTES = [...Object.keys(BEHAVIORS), ...Object.keys(FLAGS)];

/** A prefix, a name, and whatever follows a dot or a colon. */
const NAME = /^(data-|enh-by-)?(be[-_][^.:]+)(?:[.:](.*))?$/;

/** Where each behavior takes what Alpine writes after a dot or a colon. */
const EXAMPLES: Record<string, string> = {
  'be-noticed': 'submit.prevent: save()',
  'be-observant': 'title: name',
  'be-bound': 'name, debounce: 300',
};

export interface Misnomer {
  finding: Finding;
  /** The name of ours that it resembles. */
  meant?: string;
  /** True if one slip of the keyboard leads from that name to this one. */
  isSlip?: boolean;
}

/** For an attribute that no behavior has claimed. `isTaken` tells the names that belong to others. */
export function diagnoseAttribute(
  written: string,
  isTaken: (name: string) => boolean,
): Misnomer | undefined {
  const [, prefix = '', name, suffix] = NAME.exec(written) ?? [];
  if (!name) return undefined;
  const unknown = (advice: string) =>
    warning('unknown-behavior', `unknown behavior "${written}"`, advice);
  if (ATTRIBUTES.includes(name))
    return suffix === undefined ? undefined : { finding: unknown(adviceOnSuffix(name, suffix)) };
  if (isTaken(name)) return undefined;
  const advice = DIRECTIVES.get(name.slice(3));
  if (advice) return { finding: unknown(advice) };
  const meant = meantBy(name, ATTRIBUTES);
  if (!meant) return undefined;
  // Another initial makes another word: `be-round` is no slip for `be-bound`.
  const isSlip = distance(name, meant) <= 1 && (name[3] === meant[3] || meant.length > 9);
  return { finding: unknown(`Did you mean "${prefix}${meant}"?`), meant, isSlip };
}

export function meantBy(name: string, candidates: string[]): string | undefined {
  const stem = nearest(
    name.slice(3),
    candidates.map((candidate) => candidate.slice(3)),
  );
  return stem && `be-${stem}`;
}

function adviceOnSuffix(name: string, suffix: string): string {
  const advice = name === 'be-bound' && FIELD_MODIFIERS.get(suffix.split('.')[0]!);
  const example = EXAMPLES[name] ? `, as in ${name}="${EXAMPLES[name]}"` : '';
  return `Nothing may follow the attribute's name. ${advice || `Options go in its value${example}.`}`;
}
