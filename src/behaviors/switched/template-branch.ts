import { HIDDEN_MARKER, isElement, parentOf, tagOf } from '../../core/dom/index.js';
import type { Stop } from '../../core/messages/index.js';
import { type Block, announceDescendants } from '../../core/ownership/index.js';
import { type Controller, editQuietly } from '../../core/registry/index.js';
import {
  HIDDEN_OUTPUT,
  type Range,
  claimRange,
  copierFor,
  fillEmptyTemplate,
  planTemplate,
  startCopies,
} from '../../core/range/index.js';
import { Branch } from './branch.js';
import { resolveConflicts } from './conflicts.js';
import { hideRange, showRange } from './hiding.js';
import { PLACEHOLDER_TAG, whenInView } from './lazy.js';
import type { Options } from './options.js';

/** This branch is a `<template>`, whose content is cloned when the branch is first shown. */
export class TemplateBranch extends Branch<Range> {
  private stopWaitingForView: Stop | undefined;

  constructor(controller: Controller, template: HTMLTemplateElement, options: Options) {
    const range = claimRange(controller, template);
    // A history snapshot may contain the placeholder of `lazyDisplay`, which is not real output.
    const first = range.blocks[0]?.nodes[0];
    if (isElement(first) && tagOf(first) === PLACEHOLDER_TAG) range.clear();
    if (!range.hidden) fillEmptyTemplate(range);
    super(controller, range, options);
    controller.onRelease(() => this.removePlaceholder());
  }

  override reflect(): void {
    const { isLazy, lazyLoadClass } = this.options;
    const isShown = this.isOn && !this.stopWaitingForView;
    super.reflect(isShown);
    if (isLazy && isShown) this.range.template.classList.toggle(lazyLoadClass, false);
  }

  /** Creates the content ahead of its condition, unless the options ask for it to be left out. */
  insertHiddenCopy(): void {
    const { range, options } = this;
    if (range.blocks.length || options.minMem || options.isLazy) return;
    this.insertCopy();
    hideRange(range);
  }

  protected render(): void {
    const { range, options } = this;
    if (range.isDisordered) range.restoreOrder();
    if (this.isOn) return this.show();
    this.removePlaceholder();
    if (!range.blocks.length) return;
    hideRange(range);
    this.afterHiding(options.minMem ? () => range.clear() : undefined);
  }

  private show(): void {
    const { range, options } = this;
    // A morph may have marked the output as hidden, although the range is shown.
    if (range.hidden || range.template.hasAttribute(HIDDEN_OUTPUT)) showRange(range);
    if (range.blocks.length) return;
    if (options.isLazy) this.addPlaceholder();
    else this.insertCopy();
  }

  private insertCopy(): void {
    const { template } = this.range;
    const plan = planTemplate(template);
    const copy = copierFor(plan, template)();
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

  private addPlaceholder(): void {
    const placeholder = document.createElement(PLACEHOLDER_TAG);
    this.insert([placeholder]);
    this.stopWaitingForView = whenInView(placeholder, this.options.lazyDelay, () => {
      // An outer branch may have been hidden since the placeholder came into view.
      if (placeholder.hasAttribute(HIDDEN_MARKER)) return;
      this.removePlaceholder();
      this.insertCopy();
      announceDescendants(this.range.template, this.range.nodes);
      resolveConflicts(this.range);
      this.reflect();
    });
  }

  private removePlaceholder(): void {
    if (!this.stopWaitingForView) return;
    this.stopWaitingForView();
    this.stopWaitingForView = undefined;
    this.range.clear();
  }
}
