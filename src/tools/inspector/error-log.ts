import { getOrCreate } from '../../core/base/collections.js';
import { isConnected, isElement, native, shadowHostOf } from '../../core/base/dom.js';
import type { ErrorDetail, Fault } from '../../core/base/errors.js';
import { type Use, activeRoots, rehearse, takeSnapshot, usesOf } from './library.js';

/** A message that quotes changing data must not grow the log without end. */
const MAX_PER_ELEMENT = 10;

export interface LoggedError extends ErrorDetail {
  times: number;
  /** The configuration that it belongs to. An activator's error, say, has none. */
  use: Use | undefined;
}

/** The errors of the elements in the page, each kept until its behavior is given new options. */
export class ErrorLog {
  readonly byElement = new Map<Element, LoggedError[]>();
  onError: (() => void) | undefined;
  private readonly retractions = new WeakMap<Event, () => void>();

  constructor() {
    this.recoverEarlierErrors();
    addEventListener('be-error', this.hear, true);
  }

  /** Drops what no longer applies. */
  update(): void {
    for (const [element, errors] of this.byElement) {
      const current = errors
        .filter(({ times, use }) => times > 0 && (!use || isCurrent(element, use)))
        .slice(-MAX_PER_ELEMENT);
      if (current.length && isConnected(element)) this.byElement.set(element, current);
      else this.byElement.delete(element);
    }
  }

  /** A closed root hides the element from listeners outside, so the innermost has the last word. */
  private readonly hear = (event: Event): void => {
    const [element] = event.composedPath();
    const { detail } = event as CustomEvent<ErrorDetail | null>;
    if (!isElement(element) || typeof detail?.message !== 'string') return;
    if (event.currentTarget === window) this.listenInClosedRoots(element);
    this.retractions.get(event)?.();
    this.retractions.set(event, this.add(element, detail));
    this.onError?.();
  };

  /** A listener that is added further along an event's path still hears that event. */
  private listenInClosedRoots(apparentTarget: Element): void {
    if (native(apparentTarget).shadowRoot) return;
    for (const root of activeRoots()) {
      if (shadowHostOf(root)) root.addEventListener('be-error', this.hear, true);
    }
  }

  /** Returns a function that takes the error back. */
  private add(element: Element, { behavior, code, message }: ErrorDetail): () => void {
    const use = usesOf(element).find((one) => one.behavior === behavior);
    const errors = getOrCreate(this.byElement, element, () => []);
    // The panel shows the behavior and the element already.
    const cause = message.replace(/^\S+ on <.*?>: /, '');
    let error = errors.find(
      (one) => one.behavior === behavior && one.message === cause && isSameUse(one.use, use),
    );
    if (!error) errors.push((error = { behavior, code, message: cause, times: 0, use }));
    error.times++;
    return () => error.times--;
  }

  private recoverEarlierErrors(): void {
    for (const [element, uses] of takeSnapshot()) {
      for (const use of uses) {
        try {
          rehearse(use);
        } catch (error) {
          const fault = (error as Error | null)?.name === 'BeKitError' ? (error as Fault) : null;
          this.add(element, {
            behavior: use.behavior,
            code: fault?.code ?? 'exception',
            message: fault?.message ?? String(error),
          });
        }
      }
    }
  }
}

export function isSameUse(one: Use | undefined, other: Use | undefined): boolean {
  return (
    one?.behavior === other?.behavior &&
    one?.text === other?.text &&
    one?.scripted === other?.scripted
  );
}

function isCurrent(element: Element, use: Use): boolean {
  return usesOf(element).some((now) => isSameUse(now, use));
}
