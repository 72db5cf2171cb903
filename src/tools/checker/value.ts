import { quote } from '../../core/base/errors.js';
import { parseAttribute } from '../../core/config/json.js';
import type { Definition } from '../../core/registry/definition.js';
import { type Finding, warning } from '../diagnosis/finding.js';
import { diagnoseSyntax } from '../diagnosis/syntax.js';
import { validate } from '../diagnosis/validate.js';
import type { Shape } from '../options/shape.js';
import { type Part, partsOf } from '../options/walk.js';
import { checkMeaning } from './meaning.js';
import { Outline } from './outline.js';
import { faultsOf } from './runtime.js';

export type Reader = Pick<Definition, 'acceptsText' | 'compile'>;

export interface Verdict {
  /** The parsed value, unless the text has an error. */
  value?: unknown;
  findings: (Finding & { index: number })[];
}

/** Checks an attribute's text as a page would read it, and against the tables. */
export function checkValue(text: string, reader: Reader, shape: Shape, tag: string): Verdict {
  let value: unknown;
  const [fault] = faultsOf(() => (value = parseAttribute(text, reader.acceptsText)));
  if (fault) {
    const syntax = fault.code === 'bad-json' ? diagnoseSyntax(text) : undefined;
    return { findings: [syntax ?? { ...fault, index: 0 }] };
  }

  const findings = checkParts(partsOf(value, shape), tag);
  if (!findings.some(isError)) findings.push(...faultsOf(() => reader.compile?.(value)));
  const outline = typeof value === 'object' ? new Outline(text) : undefined;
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
  const indexOf = ({ index, trail = [], atKey }: Finding) =>
    outline ? (index ?? outline.indexOf(trail, atKey) ?? start) : start + (index ?? 0);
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
