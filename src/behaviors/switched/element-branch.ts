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
import { Region, isFromServer } from '../../core/range/index.js';
import { Branch } from './branch.js';
import { branches } from './chain.js';
import { hideRange, wrapperOf, showRange } from './hiding.js';
import type { Options } from './options.js';
import { isHiddenBy } from './styles.js';

/** A morph, a script or another binding on the element may overwrite these attributes. */
const WATCHED = { attributeFilter: ['style', 'hidden', HIDDEN_MARKER] };

/**
 * All element branches share this observer. The observer is created on first use, because a server,
 * which has no `MutationObserver`, may import this module.
 */
let observer: MutationObserver | undefined;

function repairAll(records: MutationRecord[]): void {
  for (const { target } of records) (branches.get(target) as ElementBranch | undefined)?.repair();
}

/** This branch is an ordinary element, which is hidden and shown in place. */
export class ElementBranch extends Branch {
  private isObserved = false;

  constructor(controller: Controller, options: Options) {
    const { element } = controller;
    const range = getOrCreate(elementBranches, element, () => blockFor(controller)).range as Region;
    range.controller = controller;
    super(controller, range, options);
    controller.onRelease(() => {
      range.controller = range.onDescendants = undefined;
      if (!controller.hasEnded) return;
      elementBranches.delete(element);
      // A removed element stays hidden. If the element returns, its state is read from its markers.
      if (isConnected(element) && range.hidden && !isHiddenByOuter(element)) showRange(range);
    });
  }

  /**
   * Also starts observing the element. That waits until the first update has been rendered, so that
   * the observer does not report the first update's own changes.
   */
  override reflect(): void {
    super.reflect();
    if (!this.isObserved)
      (observer ??= new MutationObserver(repairAll)).observe(this.range.template, WATCHED);
    this.isObserved = true;
  }

  /** The branch's own changes need no repair, so their records are dropped. */
  protected render(): void {
    if (this.isObserved) repairAll(observer!.takeRecords());
    this.showOrHide();
    if (this.isObserved) observer!.takeRecords();
  }

  private showOrHide(): void {
    const { range } = this;
    if (!this.isOn) {
      if (!range.hidden || !isHiddenBy(wrapperOf(range.template), range.hiddenStyle))
        hideRange(range);
      return this.afterHiding();
    }
    if (hasHiddenFromServer(range.template)) native(range.template).removeAttribute('hidden');
    if (range.hidden || hasHiddenMarker(range.template)) showRange(range);
  }

  /** Restores the branch's state after other code has changed one of the `WATCHED` attributes. */
  repair(): void {
    const { range } = this;
    const element = range.template;
    if (range.hidden) {
      if (!isHiddenBy(wrapperOf(element), range.hiddenStyle)) hideRange(range);
    } else if (hasHiddenMarker(element) || hasHiddenFromServer(element)) {
      this.controller.requestUpdate();
    }
  }
}

function blockFor({ element, context }: Controller): Block {
  const range = new Region(element);
  const block = { range, nodes: [element] };
  range.blocks = [block];
  range.isServerRendered = isFromServer(context);
  // A server may also hide an element with an inline `display: none`. An empty marker tells
  // `showElement` to remove that declaration.
  if (
    attributeOf(element, 'style') &&
    native(element as HTMLElement).style.display === 'none' &&
    !hasHiddenMarker(element)
  )
    native(element).setAttribute(HIDDEN_MARKER, '');
  range.hidden =
    hasHiddenFromServer(element) || (hasHiddenMarker(element) && !isHiddenByOuter(element));
  return block;
}

/**
 * Returns whether the element has a `hidden` attribute from the server's page or from a morph. If a
 * binding or an action writes `hidden`, be-switched leaves the attribute alone.
 */
function hasHiddenFromServer(element: Element): boolean {
  return attributeOf(element, 'hidden') !== null && !hiddenWrittenByBinding.has(element);
}

function hasHiddenMarker(element: Element): boolean {
  return attributeOf(wrapperOf(element), HIDDEN_MARKER) !== null;
}

/**
 * Returns whether the element is at the top level of a template's hidden output. Such an element
 * has the hidden marker even if its own branch is on.
 */
function isHiddenByOuter(element: Element): boolean {
  let range = blockByNode.get(wrapperOf(element))?.range;
  while (range && !range.hidden) range = blockByNode.get(range.template)?.range;
  return !!range;
}
