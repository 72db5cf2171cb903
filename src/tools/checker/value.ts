import { quote } from '../../core/messages/index.js';
import { beginsLikeJson, parseAttribute } from '../../core/config/index.js';
import type { Definition } from '../../core/registry/index.js';
import { type Finding, warning } from '../diagnosis/finding.js';
import { diagnoseSyntax } from '../diagnosis/syntax.js';
import { validate } from '../diagnosis/validate.js';
import type { Shape } from '../options/shape.js';
import { type Part, partsOf } from '../options/walk.js';
import { checkMeaning } from './meaning.js';
import { Outline } from './outline.js';
import { faultsOf } from './runtime.js';
import { ShortOutline } from './short-outline.js';

export type Reader = Pick<Definition, 'acceptsText' | 'expand' | 'compile'>;

export interface Verdict {
  /** The parsed value, unless the text has an error. */
  value?: unknown;
  findings: (Finding & { index: number })[];
}

/** Checks an attribute's text as a page would read it, and against the tables. */
export function checkValue(text: string, reader: Reader, shape: Shape, tag: string): Verdict {
  let value: unknown;
  const [fault] = faultsOf(() => (value = parseAttribute(text, reader)));
  const isShort = !!reader.expand && !beginsLikeJson(text);
  if (fault) {
    const syntax = fault.code === 'bad-json' ? diagnoseSyntax(text) : undefined;
    return {
      findings: [syntax ?? { ...fault, index: text.search(/\S/) + (fault.within?.index ?? 0) }],
    };
  }

  const parts = partsOf(value, shape);
  const findings = checkParts(parts, tag);
  if (!findings.some(isError)) findings.push(...faultsOf(() => reader.compile?.(value)));
  const hasEvents = parts[0]?.shape.kind === 'map' && parts[0].shape.keys === 'event';
  const outlineOf = () => (isShort ? new ShortOutline(text, value, hasEvents) : new Outline(text));
  const outline = typeof value === 'object' ? outlineOf() : undefined;
  for (const { key, index } of outline?.duplicates ?? []) {
    const message = `${quote(key)} is given twice, and only the last counts`;
    findings.push({
      ...warning(
        'duplicate-key',
        message,
        'Keep one. Several actions for one event go in an array.',
      ),
      index,
    });
  }
  const start = Math.max(0, typeof value === 'string' ? text.indexOf(value) : text.search(/\S/));
  const indexOf = ({ index, trail = [], atKey, within }: Finding) => {
    if (!outline) return start + (index ?? 0);
    const at = index ?? outline.indexOf(trail, atKey) ?? start;
    // A string with escapes is not in the text as it stands, and is pointed at as a whole.
    const first = within ? text.indexOf(within.text, at) : -1;
    return first < 0 ? at : first + within!.index;
  };
  return { value, findings: findings.map((finding) => ({ ...finding, index: indexOf(finding) })) };
}

/** Inner parts first: an action with a mistake inside would only fail for it again. */
function checkParts(parts: Part[], tag: string): Finding[] {
  const spoiled = new Set<Part | undefined>();
  return parts.toReversed().flatMap((part) => {
    const findings = validate(part);
    const isSound = !findings.some(isError) && (part.shape.kind === 'map' || !spoiled.has(part));
    const all = part.fits && isSound ? [...findings, ...checkMeaning(part, tag)] : findings;
    if (spoiled.has(part) || all.some(isError)) spoiled.add(part.parent);
    return all;
  });
}

function isError({ severity }: Pick<Finding, 'severity'>): boolean {
  return severity === 'error';
}
