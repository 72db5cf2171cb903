import {
  afterTransitions,
  attributeOf,
  isElement,
  isTemplate,
  native,
  selectAll,
} from '../../core/dom/index.js';
import { type Stop, stopAll } from '../../core/messages/index.js';
import { afterFlush } from '../../core/updates/index.js';
import { type Context, announceDescendants } from '../../core/ownership/index.js';
import {
  chooserAround,
  isInUse,
  isGestureUnderWay,
  watchControl,
  watchRestoration,
} from '../../core/controls/index.js';
import type { Binding } from '../../core/resolver/index.js';
import { type Controller, structureChanged } from '../../core/registry/index.js';
import type { Region } from '../../core/range/index.js';
import { type Condition, connectConditions } from './conditions.js';
import { hideRange, keepHidden, resolveConflicts } from './hiding.js';
import type { Options } from './options.js';
import { unslot } from './parking.js';

/** Content that its chain turns on and off. */
export abstract class Branch<Content extends Region = Region> {
  readonly conditions: Condition[];
  isOn: boolean;
  /** The next branch of its chain, as of the last update. */
  follower: Branch | undefined;
  /** A result of the chain that this branch heads, waiting out `displayDelay`. */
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

    // A CSP strips the inline styles of a snapshot, and a script may add controls to hidden content.
    if (range.hidden) hideRange(range);
    range.onDescendants = (added) => keepHidden(range, added);
    // A reset or a script may select a hidden option.
    const chooser = chooserAround(range.template);
    const onChoice = () => range.hidden && resolveConflicts(range);
    if (chooser)
      controller.onRelease(
        stopAll([watchRestoration(chooser, onChoice), watchControl(chooser, onChoice)]),
      );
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

  /** Whether the result may turn on a value that has not arrived. */
  get isUndecided(): boolean {
    const { conditions } = this;
    const known = conditions.filter(({ inputs }) => inputs.every(isKnown));
    return known.length < conditions.length && known.every((condition) => condition.holds());
  }

  /** Whether hiding it now would cost a gesture something. */
  get isInUse(): boolean {
    return this.isOn && isGestureUnderWay() && this.range.nodes.some(isInUse);
  }

  /** A closing branch is still there for the gesture, but its bindings no longer see the data that closed it. */
  setClosing(isClosing: boolean): void {
    if (this.range.isClosing && !isClosing) this.range.resume();
    this.range.isClosing = isClosing;
  }

  /** Writes the state where styles can see it. */
  reflect(isShown = this.isOn): void {
    const { template } = this.range;
    const { setAttr } = this.options;
    if (setAttr && attributeOf(template, setAttr) !== String(isShown))
      native(template).setAttribute(setAttr, String(isShown));
  }

  /** Makes the page agree with `isOn`. */
  protected abstract render(): void;

  /** `remove` takes the content out of the page, once it has faded. */
  protected afterHiding(remove?: () => void): void {
    // Removing and unslotting would each cut a transition short.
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
    resolveConflicts(range, nodes);
    // Browsers honor `autofocus` once per page, but content that appears in answer to the user needs it each time.
    if (this.isOn && this.hasBeenSet) {
      afterFlush(() =>
        (
          selectAll(range.nodes, '[autofocus]:not(:disabled)')[0] as HTMLElement | undefined
        )?.focus(),
      );
    }
  }
}

/** A condition waits for a name that has no value, but not for a property that the name's object lacks, as in `user.isAdmin`. */
function isKnown({ hasValue, isWaiting, isNameMissing, valuePlan }: Binding): boolean {
  return hasValue || (valuePlan.sources.length > 0 && !isWaiting && !isNameMissing);
}

/** Only server-rendered markup gives a branch an initial state. A copy of a template does not. */
export function isFromServer(context: Context): boolean {
  return !context.findBlock(
    (outer) => isTemplate(outer.template) && !(outer as Region).isServerRendered,
  );
}
