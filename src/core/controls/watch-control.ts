// This module detects changes to a form control for which the browser fires no `input` or `change`
// event, such as an assignment by a script, a new option or a form reset.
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

/** These are the ways in which a control can change without firing an event. */
export const enum Change {
  /** A script assigned a value to the control. */
  Assigned,
  /**
   * A script changed a part of the control, such as one option, and may be about to change more.
   */
  PartlyAssigned,
  /** The control's attributes or content changed, which may have changed its value. */
  MarkupChanged,
  /**
   * The values that the control can show have changed: its options, its bounds, or the `value` of a
   * checkbox or radio.
   */
  ChoicesChanged,
}

/** @external Lit and Stencil components use these members to signal that they have rendered. */
interface Component {
  updateComplete?: Promise<unknown>;
  componentOnReady?(): Promise<unknown>;
}

/** These attributes are part of a control's shape, which `shapeOf` explains. */
const SHAPING_ATTRIBUTES = ['type', 'name', 'min', 'max', 'step', 'multiple'];

const settling = shared('settling', () => new WeakSet<Element>());

/**
 * Returns whether a custom control's value is not reliable yet, because the control is undefined or
 * is still rendering, at first or after a change of shape. `ChoicesChanged` is announced
 * afterwards.
 */
export function isSettling(control: Element): boolean {
  return settling.has(control) || !!awaitedTag(control);
}

/**
 * Calls the listener for each `Change` to the control. The control's own events, and changes to
 * other members of its group, are not reported.
 */
export function watchControl(control: Element, listener: Listener<Change>): Stop {
  return subscribe(control, Topic.Control, listener, (notify) => {
    const watcher = new ControlWatcher(control, notify);
    return () => watcher.stop();
  });
}

class ControlWatcher {
  private stopWatching: Stop | undefined;
  private shape: unknown[] = [];
  /** If the control is a select, this is the option that was selected when last checked. */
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

  /**
   * Starts or restarts watching the control. The new subscriptions are made before the old ones
   * end, so that a property which is still watched keeps its accessor.
   */
  private start(): void {
    const { control } = this;
    const kind = kindOf(control) ?? CUSTOM;
    const wasAwaited = awaitedTag(control);
    const onAssigned = () => {
      // A value that a custom element assigns to itself while it upgrades is not an edit.
      if (!wasAwaited || awaitedTag(control)) this.announce(Change.Assigned);
    };
    const onMarkup = () => this.onMarkupChanged();
    const stops = [watch(control, kind.property, onAssigned), watchContent(control, onMarkup)];
    for (const name of kind.setters ?? []) stops.push(watch(control, name, onAssigned));
    for (const name of kind.methods ?? []) stops.push(watchCalls(control, name, onAssigned));
    if (kind === SELECT) {
      const onOptionAssigned = () => this.announce(Change.PartlyAssigned);
      for (const option of optionsOf(control))
        stops.push(watch(option, 'selected', onOptionAssigned));
    }
    for (const name of shapingProperties(control)) stops.push(watch(control, name, onMarkup));
    if (wasAwaited) stops.push(whenDefined(control, () => this.onShapeChanged()));
    this.stop();
    this.stopWatching = stopAll(stops);
    this.shape = shapeOf(control);
    this.noteSelected();
  }

  private onShapeChanged(): void {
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

  private onMarkupChanged(): void {
    if (isSameList(this.shape, shapeOf(this.control))) return this.announce(Change.MarkupChanged);
    if (this.wasNewOptionPicked()) this.announce(Change.Assigned);
    this.onShapeChanged();
  }

  /**
   * Returns whether a script has added an option and selected it. The browser selects another
   * option by itself only when the selected one is removed. Options from a template's output do not
   * count.
   */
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

/**
 * Returns the control's shape, which is a list of everything that decides which values it can show.
 */
export function shapeOf(control: Element): unknown[] {
  const options = isChooser(control) ? optionsOf(control) : [];
  return [
    ...SHAPING_ATTRIBUTES.map((name) => attributeOf(control, name)),
    // Properties are compared as text, because a getter may return a new object, such as a date.
    ...shapingProperties(control).map((name) => toText((control as Element & Data)[name])),
    kindOf(control)?.box && toText(valueOfBox(control)),
    // A select loses its selection when the option element is replaced, so its options are compared
    // by identity. A component may recreate its options for each value, so only their class counts.
    ...options.flatMap((option) => [
      valueOfOption(option),
      isCustom(control) ? option.constructor : option,
    ]),
  ];
}

/** Returns the properties in a custom control's shape, which may not be reflected to attributes. */
function shapingProperties(control: Element): string[] {
  if (!isCustom(control)) return [];
  return kindOf(control)?.box
    ? ['value']
    : ['min', 'max'].filter((name) => name in control.constructor.prototype);
}

/**
 * Calls the listener after a form reset in the node's root, and on `pageshow`. Both can change
 * controls without an `input` event.
 */
export function watchRestoration(node: Node, listener: Listener): Stop {
  const root = rootOf(node);
  return subscribe(root, Topic.Restored, listener, (notify) => {
    const onReset = () => {
      // The `reset` event fires before the controls are reset. After a call of `reset()`, they have
      // their new values by the next microtask, but after a click only by the next task.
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
