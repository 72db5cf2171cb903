import {
  afterTransitions,
  attributeOf,
  isElement,
  native,
  selectAll,
} from '../../core/dom/index.js';
import { type Stop } from '../../core/messages/index.js';
import { afterFlush } from '../../core/updates/index.js';
import { announceDescendants } from '../../core/ownership/index.js';
import { isInUse, isGestureUnderWay } from '../../core/controls/index.js';
import type { Binding } from '../../core/resolver/index.js';
import { type Controller, structureChanged } from '../../core/registry/index.js';
import type { Region } from '../../core/range/index.js';
import { type Condition, connectConditions } from './conditions.js';
import { resolveConflicts } from './conflicts.js';
import { hideRange, keepHidden } from './hiding.js';
import type { Options } from './options.js';
import { unslot } from './parking.js';

/** A branch is the content that one be-switched attribute shows and hides. See `updateChain`. */
export abstract class Branch<Content extends Region = Region> {
  readonly conditions: Condition[];
  isOn: boolean;
  /** This is the `else` branch that followed this branch at the last update. */
  nextInChain: Branch | undefined;
  /** On the first branch of a chain, this holds the result that is waiting for `displayDelay`. */
  pending: { winner: Branch | undefined; cancel: Stop; isDue?: boolean } | undefined;

  private hasBeenSet = false;

  constructor(
    readonly controller: Controller,
    readonly range: Content,
    readonly options: Options,
  ) {
    this.conditions = connectConditions(controller, options);
    range.hiddenStyle = options.hiddenStyle;
    this.isOn = range.blocks.length > 0 && !range.hidden;

    // Hidden content is hidden again, because a Content Security Policy strips the inline styles of
    // a restored snapshot. A script may also add controls to hidden content later.
    if (range.hidden) hideRange(range);
    range.onDescendants = (added) => keepHidden(range, added);
    controller.onRelease(() => {
      this.pending?.cancel();
      this.setClosing(false);
    });
  }

  set(isOn: boolean): void {
    const hasChanged = isOn !== this.isOn;
    this.isOn = isOn;
    this.range.isServerRendered = false;
    this.render();
    if (hasChanged) this.announce();
    this.reflect();
    this.hasBeenSet = true;
  }

  /** True if some condition still waits for a value, and no other condition is known to fail. */
  get isUndecided(): boolean {
    const { conditions } = this;
    const known = conditions.filter(({ inputs }) => inputs.every(isKnown));
    return known.length < conditions.length && known.every((condition) => condition.holds());
  }

  /** True if the branch is shown and the current click or key press needs one of its nodes. */
  get isInUse(): boolean {
    return this.isOn && isGestureUnderWay() && this.range.nodes.some(isInUse);
  }

  /**
   * Marks the branch as due to be hidden when the current click or key press ends. The content
   * stays visible, but its bindings are paused so that they do not see the data that hides the
   * branch.
   */
  setClosing(isClosing: boolean): void {
    if (this.range.isClosing && !isClosing) this.range.resume();
    this.range.isClosing = isClosing;
  }

  /** Writes `true` or `false` to the attribute named by `setAttr`, for use in CSS selectors. */
  reflect(isShown = this.isOn): void {
    const { template } = this.range;
    const { setAttr } = this.options;
    if (setAttr && attributeOf(template, setAttr) !== String(isShown))
      native(template).setAttribute(setAttr, String(isShown));
  }

  /** Shows or hides the content according to `isOn`. */
  protected abstract render(): void;

  /**
   * Finishes hiding once the content's CSS transitions have ended. The method calls `remove` if
   * that is given, and otherwise takes the content's elements out of their slots.
   */
  protected afterHiding(remove?: () => void): void {
    // Removing an element or changing its `slot` would cut a running transition short.
    const leaving = this.range.nodes.filter(
      (node): node is Element => isElement(node) && !!(remove ?? attributeOf(node, 'slot')),
    );
    if (leaving.length && afterTransitions(leaving, false, () => this.controller.requestUpdate()))
      return;
    if (remove) remove();
    else leaving.forEach(unslot);
  }

  private announce(): void {
    const { range } = this;
    const { nodes } = range;
    announceDescendants(range.template, nodes);
    structureChanged(range.template);
    if (this.isOn) resolveConflicts(range);
    // Browsers honor `autofocus` only once per page, but a branch needs the focus each time that it
    // is shown after its first update.
    if (this.isOn && this.hasBeenSet) {
      afterFlush(() =>
        (
          selectAll(range.nodes, '[autofocus]:not(:disabled)')[0] as HTMLElement | undefined
        )?.focus(),
      );
    }
  }
}

/**
 * Returns whether a condition can be decided from this binding. A condition waits for a name that
 * has no value, but not for a missing property of an existing object, as in `user.isAdmin`.
 */
function isKnown({ hasValue, isWaiting, isNameMissing, valuePlan }: Binding): boolean {
  return hasValue || (valuePlan.sources.length > 0 && !isWaiting && !isNameMissing);
}
