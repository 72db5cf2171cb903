import { getOrCreate } from '../../core/base/index.js';
import { isConnected, isElement, native, shadowHostOf } from '../../core/dom/index.js';
import type { ErrorDetail } from '../../core/messages/index.js';
import { behaviorOn, watchedRoots } from '../../core/inspection/index.js';
import { earlierErrors } from './earlier-errors.js';

/** A message that quotes changing data must not grow the log without end. */
const MAX_PER_ELEMENT = 10;

export interface LoggedError extends ErrorDetail {
  times: number;
  /** How the element was configured at the time. */
  configuration: unknown[];
}

/** The errors of the elements in the page, each kept until its element is configured anew. */
export class ErrorLog {
  readonly byElement = new Map<Element, LoggedError[]>();
  onError: (() => void) | undefined;
  private readonly retractions = new WeakMap<Event, () => void>();

  constructor() {
    for (const [element, detail] of earlierErrors()) this.add(element, detail);
    addEventListener('be-error', this.hear, true);
  }

  /** Drops what no longer applies. */
  update(): void {
    for (const [element, errors] of this.byElement) {
      const current = errors.filter((error) => error.times > 0 && stillApplies(error, element));
      if (!current.length || !isConnected(element)) this.byElement.delete(element);
      else this.byElement.set(element, current.slice(-MAX_PER_ELEMENT));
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
    for (const root of watchedRoots()) {
      if (shadowHostOf(root)) root.addEventListener('be-error', this.hear, true);
    }
  }

  /** Returns a function that takes the error back. */
  private add(element: Element, { behavior, code, message }: ErrorDetail): () => void {
    const errors = getOrCreate(this.byElement, element, () => []);
    // The panel shows the behavior and the element already.
    const cause = message.replace(/^\S+ on <.*?>: /, '');
    let error = errors.find(
      (one) => one.behavior === behavior && one.message === cause && stillApplies(one, element),
    );
    if (!error) {
      const configuration = configurationOf(element, behavior);
      errors.push((error = { behavior, code, message: cause, times: 0, configuration }));
    }
    error.times++;
    return () => error.times--;
  }
}

function stillApplies({ behavior, configuration }: LoggedError, element: Element): boolean {
  return configurationOf(element, behavior).every((part, index) => part === configuration[index]);
}

function configurationOf(element: Element, behavior: string): unknown[] {
  const use = behaviorOn(element, behavior);
  if (use) return [use.text, use.enhanceOptions];
  // An activator, or an instance of a defined element, is configured by its own attributes.
  const attributes = [...native(element).attributes].filter(
    ({ name }) => name !== 'class' && name !== 'style',
  );
  return [JSON.stringify(attributes.map(({ name, value }) => [name, value]))];
}
