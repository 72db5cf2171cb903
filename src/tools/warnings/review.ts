import { getOrCreate, isObject } from '../../core/base/index.js';
import { beginsLikeJson } from '../../core/config/index.js';
import type { BehaviorView } from '../../core/inspection/index.js';
import type { Finding } from '../diagnosis/finding.js';
import { type Suspect, suspectsIn } from '../diagnosis/literals.js';
import { diagnoseSentences } from '../diagnosis/sentences.js';
import { diagnoseSyntax } from '../diagnosis/syntax.js';
import { validate } from '../diagnosis/validate.js';
import { shapeOf } from '../options/behaviors.js';
import { type Part, partsOf } from '../options/walk.js';

/** What the tables say of a behavior's options. */
export interface Review {
  findings: Finding[];
  /** The bindings that were written as strings. */
  phrases: string[];
  parts: Part[];
  suspects: Suspect[];
  /** A slip in the keywords of its sentences, which accounts for whatever else goes wrong. */
  slip?: Finding | undefined;
}

const MAX_REMEMBERED = 500;
/** By behavior and text, since the rows of a list all have the same. */
const remembered = new Map<string, Review>();

export function reviewOf(behavior: BehaviorView): Review {
  if (behavior.enhanceOptions !== undefined) return review(behavior);
  if (remembered.size > MAX_REMEMBERED) remembered.clear();
  return getOrCreate(remembered, `${behavior.name} ${behavior.text}`, () => review(behavior));
}

function review(behavior: BehaviorView): Review {
  const { text, name, hasShortForm, enhanceOptions } = behavior;
  const shape = shapeOf(name);
  const written = typeof enhanceOptions === 'string' ? enhanceOptions : text;
  const isShort = hasShortForm && !beginsLikeJson(written) && !isObject(enhanceOptions);
  const slip = name === 'be-observant' ? diagnoseSentences(written) : undefined;
  try {
    const value = behavior.parseOptions();
    const parts = shape ? partsOf(value, shape) : [];
    const phrases = parts.filter(({ shape }) => shape.kind === 'string' && shape.role === 'phrase');
    return {
      findings: parts.flatMap((part) => validate(part, isShort)),
      phrases: phrases.map(({ value }) => value as string),
      parts,
      suspects: suspectsIn(parts),
      slip,
    };
  } catch {
    // The runtime reports this itself.
    const syntax =
      hasShortForm && !beginsLikeJson(text)
        ? undefined
        : diagnoseSyntax(text, name === 'be-scoped');
    return { findings: syntax ? [syntax] : [], phrases: [], parts: [], suspects: [], slip };
  }
}
