import { quote } from '../../core/messages/index.js';
import { beginsLikeJson, parseAttribute } from '../../core/config/index.js';
import type { Definition } from '../../core/behavior/index.js';
import { type Finding, warning } from '../diagnosis/finding.js';
import { diagnoseSentences } from '../diagnosis/sentences.js';
import { diagnoseSyntax } from '../diagnosis/syntax.js';
import { validate } from '../diagnosis/validate.js';
import { BEHAVIORS } from '../options/behaviors.js';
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
  const slip = shape === BEHAVIORS['be-observant'] && diagnoseSentences(text);
  if (slip) return { findings: [slip] };
  let value: unknown;
  const [fault] = faultsOf(() => (value = parseAttribute(text, reader)));
  if (fault) {
    const syntax =
      fault.code === 'bad-json'
        ? diagnoseSyntax(text, shape === BEHAVIORS['be-scoped'])
        : undefined;
    return {
      findings: [syntax ?? { ...fault, index: text.search(/\S/) + (fault.within?.index ?? 0) }],
    };
  }

  const parts = partsOf(value, shape);
  const findings = checkParts(parts, tag, isShort(text, reader));
  if (!findings.some(isError)) findings.push(...faultsOf(() => reader.compile?.(value)));
  const outline = outlineOf(text, reader, parts);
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
  return { value, findings: locate(findings, text, reader, parts, outline) };
}

function isShort(text: string, reader: Reader): boolean {
  return !!reader.expand && !beginsLikeJson(text);
}

function outlineOf(text: string, reader: Reader, [root]: Part[]) {
  if (typeof root?.value !== 'object') return undefined;
  const hasEvents = root.shape.kind === 'map' && root.shape.keys === 'event';
  return isShort(text, reader) ? new ShortOutline(text, root.value, hasEvents) : new Outline(text);
}

/** Gives each finding its position in the text that the parts were read from. */
export function locate(
  findings: Finding[],
  text: string,
  reader: Reader,
  parts: Part[],
  outline = outlineOf(text, reader, parts),
): Verdict['findings'] {
  const value = parts[0]?.value;
  const start = Math.max(0, typeof value === 'string' ? text.indexOf(value) : text.search(/\S/));
  const indexOf = ({ index, trail = [], atKey, within }: Finding) => {
    if (!outline) return start + (index ?? 0);
    const at = index ?? outline.indexOf(trail, atKey) ?? start;
    // A string with escapes is not in the text as it stands, and is pointed at as a whole.
    const first = within ? text.indexOf(within.text, at) : -1;
    return first < 0 ? at : first + within!.index;
  };
  return findings.map((finding) => ({ ...finding, index: indexOf(finding) }));
}

/** Inner parts first: an action with a mistake inside would only fail for it again. */
function checkParts(parts: Part[], tag: string, isShort: boolean): Finding[] {
  const spoiled = new Set<Part | undefined>();
  return parts.toReversed().flatMap((part) => {
    const findings = validate(part, isShort);
    const isSound = !findings.some(isError) && (part.shape.kind === 'map' || !spoiled.has(part));
    const all = part.fits && isSound ? [...findings, ...checkMeaning(part, tag)] : findings;
    if (spoiled.has(part) || all.some(isError)) spoiled.add(part.parent);
    return all;
  });
}

function isError({ severity }: Pick<Finding, 'severity'>): boolean {
  return severity === 'error';
}
