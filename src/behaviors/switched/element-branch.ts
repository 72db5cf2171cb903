import { getOrCreate } from '../../core/base/index.js';
import {
  HIDDEN_MARKER,
  attributeOf,
  hiddenWrittenByBinding,
  isConnected,
  native,
} from '../../core/dom/index.js';
import { type Block, blockByNode, elementBranches } from '../../core/ownership/index.js';
import type { Controller } from '../../core/registry/index.js';
import { Region } from '../../core/range/index.js';
import { Branch, isFromServer } from './branch.js';
import { branches } from './chain.js';
import { hideRange, wrapperOf, showRange } from './hiding.js';
import type { Options } from './options.js';
import { isHiddenBy } from './styles.js';

/** A morph, a script or a binding of the element's own may rewrite these attributes. */
const WATCHED = { attributeFilter: ['style', 'hidden', HIDDEN_MARKER] };

/** One observer serves all branches. It is made on first use, since a server may import this module. */
let observer: MutationObserver | undefined;

function repairAll(records: MutationRecord[]): void {
  for (const element of new Set(records.map(({ target }) => target)))
    (branches.get(element) as ElementBranch | undefined)?.repair();
}

/** An element that hides and shows itself. */
export class ElementBranch extends Branch {
  private isObserved = false;

  constructor(controller: Controller, options: Options) {
    const { element } = controller;
    const range = getOrCreate(elementBranches, element, () => blockFor(controller)).range as Region;
    super(controller, range, options);
    range.controller = controller;
    controller.onRelease(() => {
      range.controller = range.onDescendants = undefined;
      if (!controller.hasEnded) return;
      elementBranches.delete(element);
      // One that has left the page stays as it is, and is read from its markers if it comes back.
      if (isConnected(element) && range.hidden && !isHiddenByOuter(element)) showRange(range);
    });
  }

  /** Observing begins only after the first update, so that the observer is not told of that. */
  override reflect(): void {
    super.reflect();
    if (!this.isObserved)
      (observer ??= new MutationObserver(repairAll)).observe(this.range.template, WATCHED);
    this.isObserved = true;
  }

  protected render(): void {
    const { range } = this;
    if (!this.isOn) {
      if (!range.hidden || !isHiddenBy(wrapperOf(range.template), range.hiddenStyle))
        hideRange(range);
      return this.afterHiding();
    }
    if (hasServersHidden(range.template)) native(range.template).removeAttribute('hidden');
    if (range.hidden || isMarked(range.template)) showRange(range);
  }

  /** Answers a change that someone else may have made to the attributes which hide the element. */
  repair(): void {
    const { range } = this;
    const element = range.template;
    if (range.hidden) {
      if (!isHiddenBy(wrapperOf(element), range.hiddenStyle)) hideRange(range);
    } else if (isMarked(element) || hasServersHidden(element)) {
      this.controller.requestUpdate();
    }
  }
}

function blockFor({ element, context }: Controller): Block {
  const range = new Region(element);
  const block = { range, nodes: [element] };
  range.blocks = [block];
  range.isServerRendered = isFromServer(context);
  // Servers hide elements in this way too. A bare marker says that showing drops the declaration.
  if (
    attributeOf(element, 'style') &&
    native(element as HTMLElement).style.display === 'none' &&
    !isMarked(element)
  )
    native(element).setAttribute(HIDDEN_MARKER, '');
  range.hidden = hasServersHidden(element) || (isMarked(element) && !isHiddenByOuter(element));
  return block;
}

/** It may come with the page or with a morph. Where markup writes `hidden` too, it is left to that. */
function hasServersHidden(element: Element): boolean {
  return attributeOf(element, 'hidden') !== null && !hiddenWrittenByBinding.has(element);
}

function isMarked(element: Element): boolean {
  return attributeOf(wrapperOf(element), HIDDEN_MARKER) !== null;
}

/** Whether it is a top-level element of a template's hidden content, which has the same marker. */
function isHiddenByOuter(element: Element): boolean {
  let range = blockByNode.get(wrapperOf(element))?.range;
  while (range && !range.hidden) range = blockByNode.get(range.template)?.range;
  return !!range;
}
