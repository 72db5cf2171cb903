import { HIDDEN_MARKER, isElement, parentOf, tagOf } from '../../core/dom/index.js';
import type { Stop } from '../../core/messages/index.js';
import { type Block, announceDescendants } from '../../core/ownership/index.js';
import { type Controller, editQuietly } from '../../core/registry/index.js';
import {
  HIDDEN_OUTPUT,
  type Range,
  claimRange,
  copyTemplate,
  fillEmptyTemplate,
  planTemplate,
  startCopies,
} from '../../core/range/index.js';
import { Branch } from './branch.js';
import { hideRange, showRange, resolveConflicts } from './hiding.js';
import { FILLER, whenInView } from './lazy.js';
import type { Options } from './options.js';

/** A template's content, which is made when it is first shown. */
export class TemplateBranch extends Branch<Range> {
  private stopWaitingForView: Stop | undefined;

  constructor(controller: Controller, template: HTMLTemplateElement, options: Options) {
    const range = claimRange(controller, template);
    // A snapshot may have caught the filler.
    const first = range.blocks[0]?.nodes[0];
    if (isElement(first) && tagOf(first) === FILLER) range.clear();
    if (!range.hidden) fillEmptyTemplate(range);
    super(controller, range, options);
    controller.onRelease(() => this.removeFiller());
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
    if (!range.blocks.length) return;
    hideRange(range);
    this.afterHiding(options.minMem ? () => range.clear() : undefined);
  }

  private show(): void {
    const { range, options } = this;
    // A morph may have brought the markers of hidden output.
    if (range.hidden || range.template.hasAttribute(HIDDEN_OUTPUT)) showRange(range);
    if (range.blocks.length) return;
    if (options.isLazy) this.addFiller();
    else this.stamp();
  }

  private stamp(): void {
    const { template } = this.range;
    const plan = planTemplate(template);
    const copy = copyTemplate(plan, template);
    const block = this.insert(isElement(copy.root) ? [copy.root] : [...copy.root.childNodes]);
    startCopies(plan, [copy], [block], this.controller);
  }

  private insert(nodes: ChildNode[]): Block {
    const { range } = this;
    const block = range.add(nodes);
    editQuietly(parentOf(range.template), () => range.template.after(...nodes));
    range.scheduleCountUpdate();
    return block;
  }

  private addFiller(): void {
    const filler = document.createElement(FILLER);
    this.insert([filler]);
    this.stopWaitingForView = whenInView(filler, this.options.lazyDelay, () => {
      // An outer branch may have been hidden since the filler was seen.
      if (filler.hasAttribute(HIDDEN_MARKER)) return;
      this.removeFiller();
      this.stamp();
      announceDescendants(this.range.template, this.range.nodes);
      resolveConflicts(this.range);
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
