import { OFF, isElement, tagOf } from '../../core/dom/index.js';
import type { Stop } from '../../core/messages/index.js';
import { announceDescendants } from '../../core/ownership/index.js';
import type { Instance } from '../../core/registry/index.js';
import {
  HIDDEN,
  type Range,
  claimRange,
  keepAsPattern,
  markIfNeeded,
  stamp,
} from '../../core/range/index.js';
import { Branch } from './branch.js';
import { reveal, settleRivals } from './hiding.js';
import { FILLER, whenInView } from './lazy.js';
import type { Options } from './options.js';

/** A template's content, which is made when it is first shown. */
export class TemplateBranch extends Branch<Range> {
  private stopWaitingForView: Stop | undefined;

  constructor(instance: Instance, template: HTMLTemplateElement, options: Options) {
    const range = claimRange(instance, template);
    // A snapshot may have caught the filler.
    const first = range.blocks[0]?.nodes[0];
    if (isElement(first) && tagOf(first) === FILLER) range.clear();
    if (!range.hidden) keepAsPattern(range);
    super(instance, range, options);
    instance.onRelease(() => this.removeFiller());
  }

  override reflect(): void {
    const { isLazy, lazyLoadClass } = this.options;
    const isShown = this.isOn && !this.stopWaitingForView;
    super.reflect(isShown);
    if (isLazy && isShown) this.range.template.classList.toggle(lazyLoadClass, false);
  }

  protected render(): void {
    const { range, options } = this;
    if (range.isDisordered) range.restoreOrder();
    if (this.isOn) return this.show();
    this.removeFiller();
    if (range.blocks.length) this.hide(options.minMem ? () => range.clear() : undefined);
  }

  private show(): void {
    const { range, options } = this;
    // A morph may have brought the markers of hidden output.
    if (range.hidden || range.template.hasAttribute(HIDDEN)) reveal(range);
    if (range.blocks.length) return;
    if (options.isLazy) this.addFiller();
    else this.stamp();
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
      announceDescendants(this.range.template, this.range.nodes);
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
}
