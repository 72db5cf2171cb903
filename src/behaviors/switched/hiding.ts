import { getOrCreate } from '../../core/base/index.js';
import {
  closest,
  isBlank,
  isComment,
  isCustom,
  isElement,
  isTemplate,
  isText,
  native,
  parentOf,
  selectAll,
  tagOf,
} from '../../core/dom/index.js';
import { afterFlush } from '../../core/updates/index.js';
import { hiddenRangeAround, elementBranches, rangeByTemplate } from '../../core/ownership/index.js';
import { awaitedTag, whenDefined } from '../../core/watching/index.js';
import { chooserAround, deselectHiddenOptions } from '../../core/controls/index.js';
import { HIDDEN_OUTPUT, type Region, swapNode } from '../../core/range/index.js';
import { relabel, restore, neutralize, shareIds } from './parking.js';
import { hideElement, showElement } from './styles.js';

/** Begins a comment that stands for hidden text. */
const HIDDEN_TEXT = 'bk:';
/** Holds a hidden element whose parent goes by its first child of that tag, whatever its attributes. */
const STOWED = 'be-switched-stowed';

/** Each with the nodes that have changed. One change of a branch asks several times. */
const unsettled = new Map<Region, Set<Node>>();

/** Hides the range's output, or hides it again. */
export function hideRange(range: Region): void {
  range.hidden = true;
  if (isTemplate(range.template)) range.template.toggleAttribute(HIDDEN_OUTPUT, true);
  const { nodes } = range;
  for (const node of nodes) {
    if (isElement(node))
      hideElement(/^(summary|legend)$/.test(tagOf(node)) ? stow(node) : node, range.hiddenStyle);
    else if (isText(node) && !isBlank(node))
      swapNode(node, new Comment(HIDDEN_TEXT + encodeURI(node.data)));
  }
  neutralizeAll(range, nodes);
}

/** Takes in what has come into the range, if that is hidden. */
export function keepHidden(range: Region, added: Node[]): void {
  if (!range.hidden) return;
  // A nested template's output may stand at the top level, where it needs hiding itself.
  if (added.some((node) => parentOf(node) === parentOf(range.template))) hideRange(range);
  else neutralizeAll(range, added);
}

function neutralizeAll(range: Region, nodes: Node[]): void {
  for (const element of selectAll(nodes, '*')) {
    neutralize(element, range);
    // Only its class will tell whether it is a control.
    if (isCustom(element) && awaitedTag(element)) whenDefined(element, neutralizeIfHidden);
  }
  resolveConflicts(range, nodes);
}

function neutralizeIfHidden(element: Element): void {
  const range = hiddenRangeAround(element);
  if (range) neutralize(element, range);
}

export function showRange(range: Region): void {
  range.hidden = false;
  native(range.template).removeAttribute(HIDDEN_OUTPUT);
  for (const node of range.nodes) {
    if (isElement(node)) {
      const holder = wrapperOf(node);
      if (tagOf(holder) === STOWED) swapNode(holder, holder.firstChild!);
      else showElement(node);
    } else if (isComment(node) && node.data.startsWith(HIDDEN_TEXT)) {
      swapNode(node, new Text(decodeURI(node.data.slice(HIDDEN_TEXT.length))));
    }
  }
  for (const node of range.nodes) {
    const nested = (rangeByTemplate.get(node) ?? elementBranches.get(node)?.range) as
      Region | undefined;
    if (nested?.hidden) hideRange(nested);
  }
  restore(range.nodes);
  range.resume();
}

/** What stands in the element's place among its siblings. */
export function wrapperOf(element: Element): Element {
  const parent = native(element).parentElement;
  return parent && tagOf(parent) === STOWED ? parent : element;
}

/** The element that a holder stands for. */
export function unwrapped(element: Element): Element {
  return (tagOf(element) === STOWED && element.firstElementChild) || element;
}

function stow(element: Element): Element {
  if (wrapperOf(element) !== element) return wrapperOf(element);
  const holder = element.ownerDocument.createElement(STOWED);
  swapNode(element, holder);
  holder.append(element);
  return holder;
}

/** Once all branches and rows are in place, gives to shown elements what hidden ones would take first. */
export function resolveConflicts(range: Region, nodes: Node[] = range.nodes): void {
  const changed = getOrCreate(unsettled, range, () => new Set());
  for (const node of nodes) changed.add(node);
  afterFlush(settleAll);
}

function settleAll(): void {
  // Many branches may share a label or a select, which is looked through once.
  const labels = new Set<Element>();
  const choosers = new Set<Element>();
  for (const [range, changed] of unsettled) {
    unsettled.delete(range);
    const label = closest(range.template, 'label');
    const chooser = range.hidden && chooserAround(range.template);
    shareIds([...changed]);
    if (label) labels.add(label);
    if (chooser) choosers.add(chooser);
  }
  labels.forEach(relabel);
  choosers.forEach(deselectHiddenOptions);
}
