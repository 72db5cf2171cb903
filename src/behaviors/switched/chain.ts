import { SEARCH_MARKER, attributeOf, isElement, native, parentOf } from '../../core/dom/index.js';
import { fail } from '../../core/messages/index.js';
import { unschedule } from '../../core/updates/index.js';
import { type Block, blockByNode } from '../../core/ownership/index.js';
import { afterGesture, mustKeepLayout } from '../../core/controls/index.js';
import { findSource, sourceKeyOf } from '../../core/resolver/index.js';
import type { Branch } from './branch.js';
import { afterDelay } from './delay.js';
import { unwrapped, wrapperOf } from './hiding.js';

/** Maps each element or template that has be-switched to its branch. */
export const branches = new WeakMap<Node, Branch>();

/**
 * Shows the first branch of the chain whose conditions hold, and hides the others. The whole chain
 * is updated together, so that two branches are never shown at once.
 */
export function updateChain(branch: Branch): void {
  const chain = chainOf(branch);
  for (const { controller } of chain) {
    unschedule(controller);
    controller.updateBindings();
  }

  let winner: Branch | undefined;
  const lastServerRendered = chain.findLastIndex(({ range }) => range.isServerRendered);
  for (const [index, candidate] of chain.entries()) {
    // Server-rendered branches keep their state until the condition has a value, unless the
    // server's markup shows two branches at once.
    if (
      index <= lastServerRendered &&
      candidate.isUndecided &&
      chain.filter(({ isOn }, at) => isOn && at >= index).length < 2
    ) {
      for (const waiting of chain.splice(index)) waiting.reflect();
      break;
    }
    if (candidate.conditions.every((condition) => condition.holds())) {
      winner = candidate;
      break;
    }
  }

  const changing = chain.filter((member) => member.isOn !== (member === winner));
  const mayApply = chain.length > 0 && hasDelayElapsed(chain[0]!, winner, changing);
  const mustWait = mayApply && changing.some((member) => member.isInUse || mustKeepLayout());
  if (mustWait) afterGesture(() => branch.controller.requestUpdate());
  // The winner is shown last, after the radios of the other branches have given up their names.
  if (winner) chain.push(...chain.splice(chain.indexOf(winner), 1));
  for (const member of chain) {
    member.setClosing(mustWait && member.isOn && member !== winner);
    member.controller.guard(() =>
      mayApply && !mustWait ? member.set(member === winner) : member.reflect(),
    );
  }
}

/**
 * Returns whether the winner has stayed the same for `displayDelay`, starting a timer if needed.
 */
function hasDelayElapsed(head: Branch, winner: Branch | undefined, changing: Branch[]): boolean {
  const delay = Math.max(0, ...changing.map(({ options }) => options.displayDelay));
  if (delay && head.pending && head.pending.winner === winner) return !!head.pending.isDue;
  head.pending?.cancel();
  head.pending = undefined;
  if (!delay) return true;
  const onDue = () => {
    head.pending!.isDue = true;
    head.controller.requestUpdate();
  };
  head.pending = { winner, cancel: afterDelay(delay, onDue) };
  return false;
}

function chainOf(branch: Branch): Branch[] {
  let head = branch;
  while (head.options.isElse) {
    head =
      previousBranch(head) ??
      fail('bad-option', 'else needs a be-switched template or element right before it');
  }
  const chain: Branch[] = [];
  for (let next: Branch | undefined = head; next; next = next.nextInChain) {
    chain.push(next);
    next.nextInChain = nextBranch(next);
  }
  return chain;
}

function previousBranch({ range }: Branch): Branch | undefined {
  const anchor = wrapperOf(range.template);
  const level = blockByNode.get(anchor);
  let before: Element | null | undefined = neighborOf(anchor, 'previousElementSibling');
  // If the sibling is part of a template's output, the search continues from that template.
  while (before && blockByNode.get(before) !== level)
    before = blockByNode.get(before)?.range.template;
  return before ? branches.get(unwrapped(before)) : undefined;
}

function nextBranch(branch: Branch): Branch | undefined {
  const anchor = wrapperOf(branch.range.template);
  const last = branch.range.nodes.findLast((node) => parentOf(node) === parentOf(anchor)) ?? anchor;
  const after = neighborOf(last as Element, 'nextElementSibling');
  const next = after ? branches.get(unwrapped(after)) : undefined;
  // An element after the end of an outer template's output is not part of this chain.
  const isBeside = next?.options.isElse && blockByNode.get(after!) === blockByNode.get(anchor);
  return isBeside ? next : undefined;
}

/**
 * Returns the adjacent element, skipping the `<mark>` elements of be-searching. Those elements only
 * wrap text, and text is allowed between branches.
 */
function neighborOf(
  element: Element,
  side: 'previousElementSibling' | 'nextElementSibling',
): Element | null {
  const neighbor = native(element)[side];
  return neighbor && attributeOf(neighbor, SEARCH_MARKER) !== null
    ? neighborOf(neighbor, side)
    : neighbor;
}

/**
 * Hides an inner branch together with the outer branch, if both have the same condition and the
 * inner one has its own CSS transition. The content of a hidden branch is otherwise paused, so that
 * it does not change while the branch fades out.
 */
export function fadeWithOuter(branch: Branch, { range }: Block): void {
  const outer = branches.get(range.template);
  const isFading = (node: Node) =>
    isElement(node) && /[1-9]/.test(getComputedStyle(node).transitionDuration);
  const isDue = range.hidden && branch.isOn && !branch.options.displayDelay;
  if (isDue && outer && haveSameCondition(branch, outer) && branch.range.nodes.some(isFading))
    branch.set(false);
}

function haveSameCondition(inner: Branch, outer: Branch): boolean {
  const [one, other] = [inner.options.condition, outer.options.condition];
  if (!one || !other || one.text !== other.text || sourceKeyOf(one) !== sourceKeyOf(other))
    return false;
  // A scope or a row between the two may have a name of its own with the same spelling.
  return one.sources.every(
    (source) => findSource(inner.controller, source) === findSource(outer.controller, source),
  );
}
