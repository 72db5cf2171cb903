import { attributeOf, native, tagOf } from '../dom/index.js';
import { PAGE_TOPICS, Topic, publish } from './topics.js';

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

/**
 * An error that the library throws on purpose, with a code for the cause. A `Fault` is recognized
 * by its `name` and not with `instanceof`, because each copy of the library has its own class.
 */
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

/** A `bad-binding` error that records the position of the mistake, so tools can point at it. */
export class SyntaxFault extends Fault {
  constructor(
    problem: string,
    /** @internal */ readonly text: string,
    /** @internal */ readonly index: number,
  ) {
    super('bad-binding', `cannot read ${quote(text)}: ${problem} at column ${index + 1}`);
  }
}

export function fail(code: ErrorCode, message: string): never {
  throw new Fault(code, message);
}

/** Puts a value in quotes for an error message, and cuts a long value short. */
export function quote(value: unknown): string {
  return `"${String(value).slice(0, 80)}"`;
}

/** Names an element for an error message, as in `<input#email>`. */
export function describeElement(element: Element): string {
  const id = attributeOf(element, 'id');
  return `<${tagOf(element)}${id ? `#${id}` : ''}>`;
}

/** Logs a warning about markup that works, but probably not as its author meant. */
export function warn(element: Element, behavior: string, problem: string): void {
  console.warn(`${behavior} on ${describeElement(element)}: ${problem}`, element);
}

/** Converts a thrown value to text. Any value can be thrown, even one for which `String` throws. */
function errorToText(error: unknown): string {
  try {
    return String(error);
  } catch {
    return typeof error;
  }
}

/**
 * Dispatches a `be-error` event on the element, and logs the error unless a listener cancels the
 * event. All errors reach the page through this function.
 */
export function report(element: Element, behavior: string, error: unknown): void {
  const fault =
    (error as Partial<Fault> | undefined)?.name === 'BeKitError' ? (error as Fault) : undefined;
  const detail: ErrorDetail = {
    behavior,
    code: fault?.code ?? 'exception',
    message: `${behavior} on ${describeElement(element)}: ${fault?.message ?? errorToText(error)}`,
  };
  if (DEV) publish(PAGE_TOPICS, Topic.Reporting, { element, detail, error });
  const event = new CustomEvent('be-error', {
    detail,
    bubbles: true,
    composed: true,
    cancelable: true,
  });
  if (native(element).dispatchEvent(event))
    console.error(detail.message, element, ...(fault ? [] : [error]));
}
