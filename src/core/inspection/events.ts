import { PAGE_TOPICS, type ErrorDetail, Topic, subscribe } from '../messages/index.js';
import { addCollector, withoutTracking } from '../updates/index.js';
import type { Plan } from '../behavior/index.js';
import type { Source } from '../expression/index.js';
import type { Binding, Owner } from '../resolver/index.js';
import { type BehaviorView, behaviorOn, behaviorWith, viewOfBehavior } from './behaviors.js';
import { type BindingView, ownerOf, viewOfBinding } from './bindings.js';
import { addToHistory, startHistory } from './history.js';
import { type SourceView, viewOfSource } from './sources.js';

/** An error that is about to be reported. A listener may add to the message in `detail`. */
export interface ErrorReport {
  readonly element: Element;
  readonly detail: ErrorDetail;
  readonly error: unknown;
}

/** What the development build tells. The production build tells only of changes in structure. */
export interface DevelopmentListeners {
  /** A behavior has been given new options, whether or not they were good. */
  readonly onConfigured: (behavior: BehaviorView) => void;
  /** Elements came, went or moved in some root. */
  readonly onStructureChange: () => void;
  /** A binding has been evaluated. That of a transform, a row or a shared item has no behavior. */
  readonly onEvaluated: (binding: BindingView, behavior: BehaviorView | undefined) => void;
  /** An action has looked for a source. */
  readonly onLocated: (source: SourceView, behavior: BehaviorView) => void;
  /** An object's own `value` is about to be assigned. */
  readonly onValueWrite: (owner: object) => void;
  readonly onReporting: (report: ErrorReport) => void;
}

interface Located {
  element: Element;
  behavior: string;
  source: Source;
  owner: Owner;
}

export function listenInDevelopment(listeners: DevelopmentListeners): void {
  startHistory();
  listenTo(Topic.SourceRead, ([binding, source, hasValue]: [Binding, Source, boolean]) =>
    addToHistory(binding, source, hasValue, !!ownerOf(binding, source)),
  );
  listenTo(Topic.Configured, ({ element, plan }: { element: Element; plan: Plan }) =>
    listeners.onConfigured(viewOfBehavior(element, plan)),
  );
  listenTo(Topic.Read, (binding: Binding) =>
    listeners.onEvaluated(viewOfBinding(binding), behaviorWith(binding)),
  );
  listenTo(Topic.Located, ({ element, behavior, source, owner }: Located) => {
    const view = behaviorOn(element, behavior);
    if (view) listeners.onLocated(viewOfSource(source, owner), view);
  });
  listenTo(Topic.Structure, listeners.onStructureChange);
  listenTo(Topic.ValueWrite, listeners.onValueWrite);
  listenTo(Topic.Reporting, listeners.onReporting);
}

/** Calls the listener whenever the library has work to do, in any build. Each name is taken once. */
export function onActivity(name: string, listener: () => void): void {
  addCollector(name, () => {
    listener();
    return false;
  });
}

/** A binding may be in the middle of its evaluation, and must not come to depend on what a listener reads. */
function listenTo<Detail>(topic: Topic, listener: (detail: Detail) => void): void {
  subscribe(PAGE_TOPICS, topic, (detail: Detail) => withoutTracking(() => listener(detail)));
}
