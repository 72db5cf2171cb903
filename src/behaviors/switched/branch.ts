import { attributeOf, isElement, native, selectAll, tagOf } from '../../core/base/dom.js';
import { OFF } from '../../core/base/markers.js';
import { announceDescendants } from '../../core/base/ownership.js';
import { afterFlush } from '../../core/base/scheduler.js';
import { type Stop, Topic, stopAll, subscribe } from '../../core/base/topics.js';
import { isAtStake, isGestureUnderWay } from '../../core/controls/gesture.js';
import { watchControl, watchRestoration } from '../../core/controls/hearing.js';
import { chooserAround } from '../../core/controls/options.js';
import { HIDDEN, type Range } from '../../core/range/range.js';
import { keepAsPattern, markIfNeeded, stamp } from '../../core/range/templates.js';
import type { Instance } from '../../core/registry/instance.js';
import { structureChanged } from '../../core/registry/mutations.js';
import { type Condition, connectConditions } from './conditions.js';
import { conceal, reveal, settleRivals } from './hiding.js';
import { FILLER, whenInView } from './lazy.js';
import type { Options } from './options.js';
import { unslot } from './parking.js';

/** One template's content, which its chain turns on and off. */
export class Branch {
  readonly conditions: Condition[];
  isOn: boolean;
  /** The next branch of its chain, as of the last update. */
  follower: Branch | undefined;
  /** A result of the chain that this branch heads, waiting out `displayDelay`. */
  pending: { winner: Branch | undefined; timer: number; isDue?: boolean } | undefined;

  private hasBeenSet = false;
  private stopWaitingForView: Stop | undefined;

  constructor(
    readonly instance: Instance,
    readonly range: Range,
    readonly options: Options,
  ) {
    this.conditions = connectConditions(instance, options);
    range.hiddenStyle = options.hiddenStyle;
    // A snapshot may have caught the filler.
    const first = range.blocks[0]?.nodes[0];
    if (isElement(first) && tagOf(first) === FILLER) range.clear();
    if (!range.hidden) keepAsPattern(range);
    this.isOn = range.blocks.length > 0 && !range.hidden;

    // A CSP strips the inline styles of a snapshot, and a script may add controls to hidden content.
    const keepHidden = () => {
      if (range.hidden) conceal(range);
    };
    keepHidden();
    instance.onRelease(subscribe(range, Topic.Descendants, keepHidden));
    // A reset or a script may select a hidden option.
    const chooser = chooserAround(range.template);
    const onChoice = () => range.hidden && settleRivals(range);
    if (chooser)
      instance.onRelease(
        stopAll([watchRestoration(chooser, onChoice), watchControl(chooser, onChoice)]),
      );
    instance.onRelease(() => {
      clearTimeout(this.pending?.timer);
      this.setClosing(false);
      this.removeFiller();
    });
  }

  set(isOn: boolean): void {
    const { range } = this;
    const hasChanged = isOn !== this.isOn;
    this.isOn = isOn;
    range.isAsSent = false;
    if (range.isDisordered) range.restoreOrder();
    if (isOn) this.show();
    else this.hide();
    if (hasChanged) this.announce();
    this.reflect();
    this.hasBeenSet = true;
  }

  /** Whether hiding it now would cost a gesture something. */
  get isAtStake(): boolean {
    return this.isOn && isGestureUnderWay() && this.range.nodes.some(isAtStake);
  }

  /** A closing branch is still there for the gesture, but its bindings no longer see the data that closed it. */
  setClosing(isClosing: boolean): void {
    if (this.range.isClosing && !isClosing) this.range.resume();
    this.range.isClosing = isClosing;
  }

  /** Writes the state where styles can see it. */
  reflect(): void {
    const { template } = this.range;
    const { setAttr, isLazy, lazyLoadClass } = this.options;
    const isShown = this.isOn && !this.stopWaitingForView;
    if (setAttr && template.getAttribute(setAttr) !== String(isShown))
      template.setAttribute(setAttr, String(isShown));
    if (isLazy && isShown) template.classList.toggle(lazyLoadClass, false);
  }

  private show(): void {
    const { range, options } = this;
    // A morph may have brought the markers of hidden output.
    if (range.hidden || range.template.hasAttribute(HIDDEN)) reveal(range);
    if (range.blocks.length) return;
    if (options.isLazy) this.addFiller();
    else this.stamp();
  }

  private hide(): void {
    const { range } = this;
    this.removeFiller();
    if (!range.blocks.length) return;
    conceal(range);
    // Removing and unslotting would each cut a transition short.
    const { minMem } = this.options;
    const leaving = range.nodes
      .filter(isElement)
      .filter((element) => minMem || attributeOf(element, 'slot'));
    const transitions = leaving
      .flatMap((element) => native(element).getAnimations?.() ?? [])
      .filter((animation) => 'transitionProperty' in animation);
    if (transitions.length) {
      void Promise.allSettled(transitions.map(({ finished }) => finished)).then(() =>
        this.instance.requestUpdate(),
      );
    } else if (minMem) range.clear();
    else leaving.forEach(unslot);
  }

  private stamp(): void {
    const { template } = this.range;
    this.insert([...markIfNeeded(stamp(template.content, template)).childNodes]);
  }

  private insert(nodes: ChildNode[]): void {
    this.range.add(nodes);
    this.range.template.after(...nodes);
    this.range.countLater();
  }

  private addFiller(): void {
    const filler = document.createElement(FILLER);
    this.insert([filler]);
    this.stopWaitingForView = whenInView(filler, this.options.lazyDelay, () => {
      // An outer branch may have been hidden since the filler was seen.
      if (filler.hasAttribute(OFF)) return;
      this.removeFiller();
      this.stamp();
      announceDescendants(this.range.template);
      settleRivals(this.range);
      this.reflect();
    });
  }

  private removeFiller(): void {
    if (!this.stopWaitingForView) return;
    this.stopWaitingForView();
    this.stopWaitingForView = undefined;
    this.range.clear();
  }

  private announce(): void {
    const { range } = this;
    announceDescendants(range.template);
    structureChanged(range.template);
    settleRivals(range);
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
