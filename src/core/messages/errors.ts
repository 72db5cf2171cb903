import { attributeOf, native, tagOf } from '../dom/index.js';
import { CHANNEL, Topic, publish } from './topics.js';

export type ErrorCode =
  | 'bad-json'
  | 'bad-option'
  | 'bad-binding'
  | 'bad-selector'
  | 'bad-count'
  | 'wrong-element'
  | 'missing-target'
  | 'missing-method'
  | 'refused'
  | 'limit'
  | 'storage'
  | 'exception';

/** The `detail` of a `be-error` event. */
export interface ErrorDetail {
  behavior: string;
  code: ErrorCode;
  message: string;
}

declare global {
  interface GlobalEventHandlersEventMap {
    'be-error': CustomEvent<ErrorDetail>;
  }
}

/** An error whose cause we know. Recognized by name, since each copy of the library has its own class. */
export class Fault extends Error {
  override name = 'BeKitError';

  constructor(
    readonly code: ErrorCode,
    message: string,
    options?: ErrorOptions,
  ) {
    super(message, options);
  }
}

/** A `bad-binding` that knows its place, for tools to point at. */
export class SyntaxFault extends Fault {
  constructor(
    problem: string,
    readonly text: string,
    readonly index: number,
  ) {
    super('bad-binding', `cannot read ${quote(text)}: ${problem} at column ${index + 1}`);
  }
}

export function fail(code: ErrorCode, message: string): never {
  throw new Fault(code, message);
}

/** A value as an error message quotes it: short, however long the value. */
export function quote(value: unknown): string {
  return `"${String(value).slice(0, 80)}"`;
}

export function describe(element: Element): string {
  const id = attributeOf(element, 'id');
  return `<${tagOf(element)}${id ? `#${id}` : ''}>`;
}

/** For markup that works, but probably not as it was meant to. */
export function warn(element: Element, behavior: string, problem: string): void {
  console.warn(`${behavior} on ${describe(element)}: ${problem}`, element);
}

/** Anything can be thrown, and reporting it must not throw in turn. */
function textOf(error: unknown): string {
  try {
    return String(error);
  } catch {
    return typeof error;
  }
}

/** The one place where faults surface. */
export function report(element: Element, behavior: string, error: unknown): void {
  const fault =
    (error as Partial<Fault> | undefined)?.name === 'BeKitError' ? (error as Fault) : undefined;
  const detail: ErrorDetail = {
    behavior,
    code: fault?.code ?? 'exception',
    message: `${behavior} on ${describe(element)}: ${fault?.message ?? textOf(error)}`,
  };
  if (DEV) publish(CHANNEL, Topic.Reporting, { element, detail, error });
  const event = new CustomEvent('be-error', {
    detail,
    bubbles: true,
    composed: true,
    cancelable: true,
  });
  if (native(element).dispatchEvent(event))
    console.error(detail.message, element, ...(fault ? [] : [error]));
}
