import { drain, getOrCreate } from '../../core/base/collections.js';
import {
  closest,
  isBlank,
  isComment,
  isCustom,
  isElement,
  isText,
  selectAll,
  tagOf,
} from '../../core/base/dom.js';
import { hiddenRangeAround, ranges } from '../../core/base/ownership.js';
import { afterFlush } from '../../core/base/scheduler.js';
import { chooserAround } from '../../core/controls/options.js';
import { leaveHiddenOptions } from '../../core/controls/retiring.js';
import { HIDDEN, type Range, swapNode } from '../../core/range/range.js';
import { awaitedTag, whenDefined } from '../../core/watching/definitions.js';
import { randomToken, relabel, restore, retire, shareIds } from './parking.js';
import { hideElement, showElement } from './styles.js';

/** Begins a comment that stands for hidden text. */
const HIDDEN_TEXT = 'bk:';
/** Holds a hidden element whose parent goes by its first child of that tag, whatever its attributes. */
const STOWED = 'be-switched-stowed';

const tokens = new WeakMap<object, string>();
/** One change of a branch asks several times. */
const unsettled = new Set<Range>();

/** Hides the range's output. Calling it again takes in whatever has been added. */
export function conceal(range: Range): void {
  const declarations = document.createElement('p').style;
  declarations.cssText = range.hiddenStyle ?? 'display:none';
  range.hidden = true;
  range.template.toggleAttribute(HIDDEN, true);
  for (const node of range.nodes) {
    if (isElement(node))
      hideElement(/^(summary|legend)$/.test(tagOf(node)) ? stow(node) : node, declarations);
    else if (isText(node) && !isBlank(node))
      swapNode(node, new Comment(HIDDEN_TEXT + encodeURI(node.data)));
  }
  const token = tokenOf(range);
  for (const element of selectAll(range.nodes, '*')) {
    retire(element, token);
    // Only its class will tell whether it is a control.
    if (isCustom(element) && awaitedTag(element)) whenDefined(element, retireIfHidden);
  }
  settleRivals(range);
}

function retireIfHidden(element: Element): void {
  const range = hiddenRangeAround(element);
  if (range) retire(element, tokenOf(range));
}

function tokenOf(range: object): string {
  return getOrCreate(tokens, range, randomToken);
}

export function reveal(range: Range): void {
  range.hidden = false;
  range.template.removeAttribute(HIDDEN);
  for (const node of range.nodes) {
    if (isElement(node)) {
      if (tagOf(node) === STOWED) swapNode(node, node.firstChild!);
      else showElement(node);
    } else if (isComment(node) && node.data.startsWith(HIDDEN_TEXT)) {
      swapNode(node, new Text(decodeURI(node.data.slice(HIDDEN_TEXT.length))));
    }
  }
  for (const node of range.nodes) {
    const nested = ranges.get(node) as Range | undefined;
    if (nested?.hidden) conceal(nested);
  }
  restore(range.nodes);
  range.resume();
}

function stow(element: Element): Element {
  const holder = element.ownerDocument.createElement(STOWED);
  swapNode(element, holder);
  holder.append(element);
  return holder;
}

/** Once all branches and rows are in place, gives to shown elements what hidden ones would take first. */
export function settleRivals(range: Range): void {
  unsettled.add(range);
  afterFlush(settleAll);
}

function settleAll(): void {
  // Many branches may share a label or a select, which is looked through once.
  const labels = new Set<Element>();
  const choosers = new Set<Element>();
  for (const range of drain(unsettled)) {
    const label = closest(range.template, 'label');
    const chooser = chooserAround(range.template);
    shareIds(range.nodes);
    if (label) labels.add(label);
    if (chooser && range.hidden) choosers.add(chooser);
  }
  labels.forEach(relabel);
  choosers.forEach(leaveHiddenOptions);
}
