import { type Data, isSameList, shared, toText } from '../base/index.js';
import { attributeOf, isCustom, rootOf, windowOf } from '../dom/index.js';
import {
  type Listener,
  type Stop,
  Topic,
  listen,
  stopAll,
  subscribe,
  subscribeToEvent,
} from '../messages/index.js';
import { requestFlush } from '../updates/index.js';
import { blockByNode } from '../ownership/index.js';
import { awaitedTag, watch, watchCalls, watchContent, whenDefined } from '../watching/index.js';
import { forgetTicks } from './groups.js';
import { CUSTOM, SELECT, kindOf, valueOfBox } from './kinds.js';
import { isChooser, optionsOf, valueOfOption } from './options.js';

/** What can happen to a control with no event. */
export const enum Change {
  /** A script gave it a value. */
  Assigned,
  /** A script is changing it piece by piece, as through its options, and may have more to do. */
  PartlyAssigned,
  /** Its markup changed, which may have changed its value. */
  MarkupChanged,
  /** What it can show has changed: its options, its bounds, or the value that a box stands for. */
  ChoicesChanged,
}

/** @external The members by which components tell that their rendering is done: Lit's, and Stencil's. */
interface Component {
  updateComplete?: Promise<unknown>;
  componentOnReady?(): Promise<unknown>;
}

const SHAPING_ATTRIBUTES = ['type', 'name', 'min', 'max', 'step', 'multiple'];

const settling = shared('settling', () => new WeakSet<Element>());

/** Whether a custom control has yet to work out its value, at first or in a new shape. It is `ChoicesChanged` when it has. */
export function isSettling(control: Element): boolean {
  return settling.has(control) || !!awaitedTag(control);
}

/** Hears of every change to a control but its events and those of its group. */
export function watchControl(control: Element, listener: Listener<Change>): Stop {
  return subscribe(control, Topic.Control, listener, (notify) => {
    const watcher = new ControlWatcher(control, notify);
    return () => watcher.stop();
  });
}

class ControlWatcher {
  private stopWatching: Stop | undefined;
  private shape: unknown[] = [];
  /** The option that a select had last. */
  private selected: HTMLOptionElement | undefined;

  constructor(
    private readonly control: Element,
    private readonly notify: (change: Change) => void,
  ) {
    this.start();
    this.awaitRendering();
  }

  stop(): void {
    this.stopWatching?.();
  }

  /** Watches the control as it is now. What stays the same keeps its accessors. */
  private start(): void {
    const { control } = this;
    const kind = kindOf(control) ?? CUSTOM;
    const wasAwaited = awaitedTag(control);
    const onAssigned = () => {
      // What an element assigns to itself as it upgrades is no edit.
      if (!wasAwaited || awaitedTag(control)) this.announce(Change.Assigned);
    };
    const onMarkup = () => this.compareShape();
    const stops = [watch(control, kind.property, onAssigned), watchContent(control, onMarkup)];
    for (const name of kind.setters ?? []) stops.push(watch(control, name, onAssigned));
    for (const name of kind.methods ?? []) stops.push(watchCalls(control, name, onAssigned));
    if (kind === SELECT) {
      const onOptionAssigned = () => this.announce(Change.PartlyAssigned);
      for (const option of optionsOf(control))
        stops.push(watch(option, 'selected', onOptionAssigned));
    }
    for (const name of shapingProperties(control)) stops.push(watch(control, name, onMarkup));
    if (wasAwaited) stops.push(whenDefined(control, () => this.reshape()));
    this.stop();
    this.stopWatching = stopAll(stops);
    this.shape = shapeOf(control);
    this.noteSelected();
  }

  private reshape(): void {
    this.awaitRendering();
    this.start();
    this.announce(Change.ChoicesChanged);
  }

  private awaitRendering(): void {
    const { control } = this;
    const component = control as Component;
    const rendering =
      isCustom(control) && (component.updateComplete ?? component.componentOnReady?.());
    if (!rendering) return;
    settling.add(control);
    const onRendered = () => {
      settling.delete(control);
      this.announce(Change.ChoicesChanged);
    };
    rendering.then(onRendered, onRendered);
  }

  private compareShape(): void {
    if (isSameList(this.shape, shapeOf(this.control))) return this.announce(Change.MarkupChanged);
    if (this.wasNewOptionPicked()) this.announce(Change.Assigned);
    this.reshape();
  }

  /** A browser picks an option only when the selected one leaves, so this is a script's doing. */
  private wasNewOptionPicked(): boolean {
    const { control, selected, shape } = this;
    if (!selected || !control.contains(selected)) return false;
    const known = new Set(shape);
    return optionsOf(control).some(
      (one) => one.selected && !known.has(one) && !blockByNode.has(one),
    );
  }

  private announce(change: Change): void {
    this.noteSelected();
    forgetTicks();
    this.notify(change);
  }

  private noteSelected(): void {
    const select = this.control as HTMLSelectElement;
    if (kindOf(select) === SELECT) this.selected = select.options[select.selectedIndex];
  }
}

/** Everything that decides which values a control can show. */
export function shapeOf(control: Element): unknown[] {
  const options = isChooser(control) ? optionsOf(control) : [];
  return [
    ...SHAPING_ATTRIBUTES.map((name) => attributeOf(control, name)),
    // As text, since a getter may make a new object each time, such as a date.
    ...shapingProperties(control).map((name) => toText((control as Element & Data)[name])),
    kindOf(control)?.box && toText(valueOfBox(control)),
    // A select forgets its choice with the option. A component may render its options anew at each value.
    ...options.flatMap((option) => [
      valueOfOption(option),
      isCustom(control) ? option.constructor : option,
    ]),
  ];
}

/** A component need not reflect these. */
function shapingProperties(control: Element): string[] {
  if (!isCustom(control)) return [];
  return kindOf(control)?.box
    ? ['value']
    : ['min', 'max'].filter((name) => name in control.constructor.prototype);
}

/** A form reset and a return to the page change controls with no `input` event. */
export function watchRestoration(node: Node, listener: Listener): Stop {
  const root = rootOf(node);
  return subscribe(root, Topic.Restored, listener, (notify) => {
    const onReset = () => {
      // The event precedes the reset. After `reset()` a microtask is late enough; after a click only a task is.
      queueMicrotask(notify);
      setTimeout(notify);
      void requestFlush();
    };
    return stopAll([
      listen(root, 'reset', onReset, true),
      subscribeToEvent(windowOf(root), 'pageshow', notify),
    ]);
  });
}
