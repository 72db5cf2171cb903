// This module tells listeners of every change to a form control: the events of a built-in control,
// and the changes that fire no event, such as an assignment by a script, a new option or a reset.
import { type Data, getOrCreate, isSameList, shared, toText } from '../base/index.js';
import { attributeOf, isCustom, tagOf } from '../dom/index.js';
import { type Listener, type Stop, stopAll } from '../messages/index.js';
import { blockByNode } from '../ownership/index.js';
import { awaitedTag, watch, watchCalls, watchContent, whenDefined } from '../watching/index.js';
import { forgetTicks } from './groups.js';
import { CUSTOM, SELECT, kindOf, valueOfBox } from './kinds.js';
import { isChooser, optionsOf, valueOfOption } from './options.js';

/** These are the ways in which a control can change. */
export const enum Change {
  /** A built-in control is firing `input` or `change`. The page's listeners have not run yet. */
  Edited,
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
  /** Some form may have been reset. */
  Reset,
  /** The page is being shown, and the browser may have put another value in the control. */
  Restored,
}

/** @external Lit and Stencil components use these members to signal that they have rendered. */
interface Component {
  updateComplete?: Promise<unknown>;
  componentOnReady?(): Promise<unknown>;
}

/** These attributes are part of a control's shape, which `shapeOf` explains. */
const SHAPING_ATTRIBUTES = ['type', 'name', 'min', 'max', 'step', 'multiple'];

/** The registry reports changes to these attributes, so that an `<input>` need not be observed. */
export const INPUT_ATTRIBUTES = [...SHAPING_ATTRIBUTES, 'value', 'checked'];

/** Holds the watcher of each control that has listeners. */
const watchers = shared('controlWatchers', () => new Map<unknown, ControlWatcher>());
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
 * Calls the listener for each `Change` to the control, but not to other members of its group. The
 * result stops that. If it is told that the control is gone for good, it leaves the control's
 * accessors to the garbage collector, which is faster than removing them.
 */
export function watchControl(
  control: Element,
  listener: Listener<Change>,
): (isDiscarded?: boolean) => void {
  const watcher = getOrCreate(watchers, control, () => new ControlWatcher(control).start());
  watcher.listeners.add(listener);
  return (isDiscarded) => {
    if (!watcher.listeners.delete(listener) || watcher.listeners.size) return;
    watchers.delete(control);
    if (!isDiscarded) watcher.stopWatching!();
  };
}

export function announceEdit(control: Element): void {
  if (watchers.has(control) && !isCustom(control)) watchers.get(control)!.announce(Change.Edited);
}

/** Handles a change to one of the `INPUT_ATTRIBUTES` of any element. */
export function announceAttribute(element: Element, name: string): void {
  const watcher = watchers.get(element);
  if (!watcher || tagOf(element) !== 'input') return;
  const changesChoices = name === 'value' ? kindOf(element)!.box : name !== 'checked';
  if (changesChoices) watcher.onShapeChanged();
  else watcher.announce(Change.MarkupChanged);
}

export function announceToAll(change: Change): void {
  for (const watcher of [...watchers.values()]) watcher.announce(change);
}

class ControlWatcher {
  readonly listeners = new Set<Listener<Change>>();
  stopWatching: Stop | undefined = undefined;
  /** This is unset for an `<input>`, whose shape depends only on the `INPUT_ATTRIBUTES`. */
  private shape: unknown[] | undefined = undefined;
  /** If the control is a select, this is the option that was selected when last checked. */
  private selected: HTMLOptionElement | undefined = undefined;

  constructor(private readonly control: Element) {}

  /**
   * Starts or restarts watching the control. The new subscriptions are made before the old ones
   * end, so that a property which is still watched keeps its accessor.
   */
  start(): this {
    const { control } = this;
    const kind = kindOf(control) ?? CUSTOM;
    const wasAwaited = awaitedTag(control);
    const onAssigned = () => {
      // A value that a custom element assigns to itself while it upgrades is not an edit.
      if (!wasAwaited || awaitedTag(control)) this.announce(Change.Assigned);
    };
    const stops = [watch(control, kind.property, onAssigned)];
    for (const name of kind.setters ?? []) stops.push(watch(control, name, onAssigned));
    for (const name of kind.methods ?? []) stops.push(watchCalls(control, name, onAssigned));
    if (wasAwaited) stops.push(whenDefined(control, () => this.onShapeChanged()));
    if (tagOf(control) !== 'input') this.watchShape(stops);
    this.stopWatching?.();
    this.stopWatching = stopAll(stops);
    return this;
  }

  onShapeChanged(): void {
    this.start();
    this.announce(Change.ChoicesChanged);
  }

  announce(change: Change): void {
    this.noteSelected();
    forgetTicks();
    for (const listener of this.listeners) listener(change);
  }

  /** Watches what only selects, components and other controls with content have. */
  private watchShape(stops: Stop[]): void {
    const { control } = this;
    const onMarkup = () => this.onMarkupChanged();
    const onOptionAssigned = () => this.announce(Change.PartlyAssigned);
    stops.push(watchContent(control, onMarkup));
    for (const name of shapingProperties(control)) stops.push(watch(control, name, onMarkup));
    if (kindOf(control) === SELECT)
      for (const option of optionsOf(control))
        stops.push(watch(option, 'selected', onOptionAssigned));
    this.shape = shapeOf(control);
    this.noteSelected();
    this.awaitRendering();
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
    if (isSameList(this.shape!, shapeOf(this.control))) return this.announce(Change.MarkupChanged);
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
