import { type Data, isPlainObject } from '../../core/base/index.js';
import { quote } from '../../core/messages/index.js';
import type { Path } from '../../core/config/index.js';
import { type Expression, From, Op, nodesIn, sourcesIn } from '../../core/expression/index.js';
import { HTML_TARGET, checkWrite } from '../../core/writer/index.js';
import { isHandlerProperty } from '../diagnosis/events.js';
import type { Finding } from '../diagnosis/finding.js';
import type { Part } from '../options/walk.js';
import { asFinding, faultsOf } from './runtime.js';

/** Steps from an element or an event to an element. Any other step may lead to plain data. */
const TO_ELEMENT =
  /^(parent(Element|Node)|(first|last)(Element)?Child|(next|previous)(Element)?Sibling|form|(current|related)?[tT]arget|submitter)$/;
const RECIPIENT = /^(to(Self|Closest|NearestUpMatch|UpShadow|coho)|as)$/;

/** Stands for the tag where a path starts on an event. */
export const EVENT = '$event';

/** What is known of a value before the page runs. */
export interface Foresight {
  literal?: unknown;
  /** True when script supplies it, so that it may be a `TrustedHTML`. */
  isFromScript: boolean;
}

export interface Write extends Foresight {
  /** A path, or with `isAttribute` a name. */
  target: string;
  isAttribute: boolean;
  /** The element written to, when the markup tells. */
  tag?: string | undefined;
}

export function foresee(expression: Expression): Foresight {
  const isFromScript = sourcesIn(expression).some(
    ({ from, path, timing }) => path ?? timing?.eventPath ?? from <= From.Row,
  );
  const isEvent = nodesIn(expression).some(({ op }) => op === Op.Variable);
  const first = expression.op === Op.Apply ? expression.operands[0] : expression;
  return {
    literal: first?.op === Op.Literal ? first.value : undefined,
    isFromScript: isFromScript || isEvent,
  };
}

/** Whether `as` sends a value to an attribute. `undefined` for a class or a part, which are safe. */
export function writesAttribute(options: unknown): boolean | undefined {
  const { as } = isPlainObject(options) ? options : ({} as Data);
  return as === 'class' || as === 'part' ? undefined : as !== undefined;
}

/** Puts a write to the runtime's safety rules, with a stand-in for the element. */
export function checkTarget({ target, isAttribute, tag, literal, isFromScript }: Write): Finding[] {
  const steps = isAttribute ? [target] : target.split('.').filter(Boolean);
  const name = steps.at(-1) ?? '';
  // Further along a path, the holder may be any object.
  if (steps.length > 1) return checkClimbing(steps.slice(0, -1), tag);
  const element = { nodeType: 1, localName: tag ?? 'div', cloneNode() {}, removeAttribute() {} };
  const faults = faultsOf(() =>
    checkWrite(element, name, literal ?? '', isAttribute || isHandlerProperty(name)),
  );
  const mayPass = isFromScript && HTML_TARGET.test(name) && tag !== 'script';
  return mayPass ? faults.map((fault) => ({ ...fault, severity: 'warning' })) : faults;
}

/** Whether an action is on an element for certain, and not on a name. */
export function namesRecipient(action: Data): boolean {
  return Object.keys(action).some((key) => RECIPIENT.test(key));
}

/** For the `prop` of an action that is on an element. */
export function checkProp({ value, trail }: Part, tag: string | undefined): Finding[] {
  const { prop, val } = value as Data;
  const isAttribute = writesAttribute(value);
  if (typeof prop !== 'string' || isAttribute === undefined) return [];
  const write = { target: prop, isAttribute, tag, literal: val, isFromScript: val === undefined };
  return checkTarget(write).map((finding) => ({ ...finding, trail: [...trail, 'prop'] }));
}

/**
 * For a path that starts on an element, whose tag may be known, or on an event. The runtime refuses
 * a document or a window by what it is, so the same names are harmless on data.
 */
export function checkClimbing(path: Path, tag?: string): Finding[] {
  const at = path.findIndex((step) => !TO_ELEMENT.test(step));
  const step = path[at] ?? '';
  const holder = at ? undefined : tag;
  const fault = asFinding(
    'refused',
    `${quote(step)} leads to a document or window, which is refused`,
  );
  if (step === 'ownerDocument' || `${holder}.${step}` === '$event.view') return [fault];
  if (!/^content(Window|Document)$/.test(step)) return [];
  // Only frames have these built in, and a custom element may have data of that name.
  if (!holder) return [{ ...fault, severity: 'warning' }];
  return /^(i?frame|object)$/.test(holder) ? [fault] : [];
}
