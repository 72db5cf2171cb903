import { type Data, camelCase } from '../../core/base/index.js';
import {
  ALIASES,
  MAIN,
  type Path,
  namesBehavior,
  parsePath,
  parseTarget,
  prsOf,
} from '../../core/config/index.js';
import { sourcesIn } from '../../core/expression/index.js';
import { compileBinding, compilePhrase } from '../../core/resolver/index.js';
import { compileTriggers, isMethodName } from '../../core/actions/index.js';
import type { Finding } from '../diagnosis/finding.js';
import { labelOf, validate } from '../diagnosis/validate.js';
import { ACTION_OPTIONS } from '../options/action.js';
import { shapeOf } from '../options/behaviors.js';
import { OBSERVANT_BINDING } from '../options/binding.js';
import type { Role } from '../options/shape.js';
import { type Part, partsOf } from '../options/walk.js';
import { checkBinding, checkOwnMethod, checkSourcePath, checkStatements } from './code.js';
import { faultsOf } from './runtime.js';
import { checkSelector } from './selector.js';
import {
  EVENT,
  checkClimbing,
  checkProp,
  checkTarget,
  foresee,
  namesRecipient,
  writesAttribute,
} from './writes.js';

/** Runs the runtime's parser for one part of a value, so that a fault has a place. */
export function checkMeaning(part: Part, tag: string): Finding[] {
  const { shape, value, trail } = part;
  let findings: Finding[] = [];
  if (shape.kind === 'string') findings = checkString(part, shape.role, tag);
  else if (shape === ACTION_OPTIONS) findings = checkAction(part, tag);
  else if (shape.kind === 'map') {
    findings = Object.entries(value as Data).flatMap(([key, inner]) =>
      (shape.values === OBSERVANT_BINDING
        ? checkLink(key, inner, tag)
        : checkKey(key, shape.keys, inner)
      ).map((finding) => ({ ...finding, trail: [...trail, key], atKey: true })),
    );
  }
  return findings.map((finding) => ({ trail, ...finding }));
}

function checkString(part: Part, role: Role | undefined, tag: string): Finding[] {
  const text = part.value as string;
  const label = labelOf(part);
  if (role === 'selector') return checkSelector(text, label);
  if (role === 'sentences') return checkSentences(text, tag);
  if (role === 'phrase') return checkBinding(text, tag);
  if (role === 'statements' || (role === 'action' && !isMethodName(text)))
    return checkStatements(text, ownTagOf(part, tag));
  if (role === 'path' || role === 'action') {
    const faults = faultsOf(() => parsePath(text, label));
    return faults.length ? faults : checkPathOption(part, parsePath(text, label));
  }
  return role === 'lookup' ? faultsOf(() => parsePath(text.split('??')[0]!.trim(), label)) : [];
}

/** Only some options are paths on an element or an event. The rest may be on data. */
function checkPathOption({ trail, parent }: Part, path: Path): Finding[] {
  const written = String(trail.at(-1));
  const name = ALIASES[written] ?? written;
  if (name === 'vfe') return checkClimbing(path, EVENT);
  const isOnElement = name === 'vft' || name === 'fn' || parent?.shape.kind !== 'options';
  return isOnElement ? checkClimbing(path) : [];
}

/** In a transform, an action's element is whatever the selector matches. */
function ownTagOf({ trail }: Part, tag: string): string | undefined {
  return trail.includes('transform') ? undefined : tag;
}

function checkSentences(text: string, tag: string): Finding[] {
  let index = 0;
  return text.split(/(?<=\.\s)/).flatMap((written) => {
    const findings: Finding[] = [];
    const faults = faultsOf(() => {
      for (const { target, ...phrase } of prsOf(written)) {
        const { expression } = compilePhrase(phrase);
        const foresight = foresee(expression);
        const path = target?.path.join('.') ?? 'textContent';
        findings.push(
          ...sourcesIn(expression).flatMap((source) => checkSourcePath(source, tag)),
          ...(target?.behavior
            ? checkOptionName(target.behavior, path)
            : checkTarget({ target: path, isAttribute: false, tag, ...foresight })),
        );
      }
    });
    const start = index + written.search(/\S|$/);
    index += written.length;
    return [...faults, ...findings].map((finding) => ({ ...finding, index: start }));
  });
}

/** For a target such as `$0+beSearching:forText`. */
function checkOptionName(behavior: string, name: string): Finding[] {
  const shape = shapeOf(behavior);
  const [root] = shape ? partsOf({ [name]: undefined }, shape) : [];
  return root ? validate(root).map((finding) => ({ ...finding, trail: [], atKey: false })) : [];
}

function checkLink(key: string, written: unknown, tag: string): Finding[] {
  if (namesBehavior(key)) {
    const faults = faultsOf(() => parseTarget(key));
    if (faults.length) return faults;
    const { behavior, path } = parseTarget(key);
    return checkOptionName(behavior!, path[0]!);
  }
  const hasKind = writesAttribute(written);
  if (hasKind === undefined || (!hasKind && /^class(\.|$)/.test(key))) return [];
  const attribute = hasKind ? key : /^attr\.(.+)$/.exec(key)?.[1];
  const isAttribute = attribute !== undefined;
  const target = attribute ?? (key === MAIN ? 'textContent' : key);
  // A bad binding is reported at its own place.
  const isReadable = !faultsOf(() => compileBinding(written)).length;
  const foresight = isReadable
    ? foresee(compileBinding(written).expression)
    : { isFromScript: true };
  return [
    ...(isAttribute ? [] : faultsOf(() => parsePath(key, 'the target'))),
    ...checkTarget({ target, isAttribute, tag, ...foresight }),
  ];
}

function checkKey(key: string, role: Role | undefined, value: unknown): Finding[] {
  const isFromScript = typeof value === 'string';
  if (role === 'target' || role === 'attribute')
    return checkTarget({ target: key, isAttribute: role === 'attribute', isFromScript });
  if (role === 'selector') {
    const [, marker = ''] = /\[-([^\]\s=]+)\]\s*$/.exec(key) ?? [];
    const write = { target: camelCase(marker), isAttribute: false, isFromScript };
    return [...checkSelector(key, 'transform'), ...checkTarget(write)];
  }
  return [];
}

function checkAction(part: Part, tag: string): Finding[] {
  const { value, trail } = part;
  const options = value as Data;
  const { fn, toSelf } = options;
  const event = trail.findLast((step) => typeof step === 'string')!;
  const faults = faultsOf(() => compileTriggers({ [event]: options }, ''));
  if (faults.length) return faults;

  const ownTag = toSelf ? ownTagOf(part, tag) : undefined;
  const findings = namesRecipient(options) ? checkProp(part, ownTag) : [];
  if (typeof fn === 'string')
    findings.push(
      ...checkOwnMethod(fn, ownTag).map((one) => ({ ...one, trail: [...trail, 'fn'] })),
    );
  return findings;
}
