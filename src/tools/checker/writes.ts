import { type Data, isPlainObject } from '../../core/base/index.js';
import { quote } from '../../core/messages/index.js';
import { type Expression, From, Op, nodesIn, sourcesIn } from '../../core/expression/index.js';
import { HTML_TARGET, checkWrite } from '../../core/writer/index.js';
import { isHandlerProperty } from '../diagnosis/events.js';
import type { Finding } from '../diagnosis/finding.js';
import { asFinding, faultsOf } from './runtime.js';

const CLIMBING = /(?:^|[.:])(ownerDocument|defaultView|contentWindow|contentDocument)(?:$|[.:])/;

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
  if (steps.length > 1) return checkClimbing(target);
  const element = { nodeType: 1, localName: tag ?? 'div', cloneNode() {}, removeAttribute() {} };
  const faults = faultsOf(() =>
    checkWrite(element, name, literal ?? '', isAttribute || isHandlerProperty(name)),
  );
  const mayPass = isFromScript && HTML_TARGET.test(name) && tag !== 'script';
  return mayPass ? faults.map((fault) => ({ ...fault, severity: 'warning' })) : faults;
}

export function checkClimbing(path: string): Finding[] {
  const step = CLIMBING.exec(path)?.[1];
  if (!step) return [];
  return [asFinding('refused', `${quote(step)} leads to a document or window, which is refused`)];
}
