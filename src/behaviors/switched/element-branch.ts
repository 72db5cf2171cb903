import { getOrCreate } from '../../core/base/index.js';
import {
  OFF,
  attributeOf,
  hiddenByMarkup,
  isConnected,
  isTemplate,
  native,
} from '../../core/dom/index.js';
import { Topic, subscribe } from '../../core/messages/index.js';
import {
  type Block,
  type Reshaping,
  blocks,
  findBlock,
  ownBlocks,
} from '../../core/ownership/index.js';
import { hasStart } from '../../core/expression/index.js';
import type { Connection } from '../../core/resolver/index.js';
import type { Instance } from '../../core/registry/index.js';
import { Region } from '../../core/range/index.js';
import { Branch } from './branch.js';
import { conceal, holderOf, keepHidden, reveal } from './hiding.js';
import type { Options } from './options.js';
import { isHiddenBy } from './styles.js';

/** An element that hides and shows itself. */
export class ElementBranch extends Branch {
  constructor(instance: Instance, options: Options) {
    const { element } = instance;
    const range = getOrCreate(ownBlocks, element, () => blockFor(element)).range as Region;
    super(instance, range, options);
    range.instance = instance;
    instance.onRelease(
      subscribe(element, Topic.Descendants, (change: Reshaping) => keepHidden(range, change)),
    );

    // A morph, a script or a binding of the element's own may rewrite what hides it.
    const observer = new MutationObserver(() => this.repair());
    observer.observe(element, { attributeFilter: ['style', 'hidden', OFF] });
    instance.onRelease(() => {
      observer.disconnect();
      range.instance = undefined;
      if (!instance.ended) return;
      ownBlocks.delete(element);
      // One that has left the page stays as it is, and is read from its markers if it comes back.
      if (isConnected(element) && range.hidden && !isHiddenByOuter(element)) reveal(range);
    });
  }

  /** An element shows unless it is hidden, so it must not wait for a step that its object lacks, as in `user.isAdmin`. */
  protected override isKnown(input: Connection): boolean {
    return (
      input.hasValue ||
      (input.readings.length > 0 && input.readings.every(({ place }) => hasStart(place)))
    );
  }

  protected render(): void {
    const { range } = this;
    if (!this.isOn) return this.hide();
    if (hasServersHidden(range.template)) native(range.template).removeAttribute('hidden');
    if (range.hidden || isMarked(range.template)) reveal(range);
  }

  private repair(): void {
    const { range } = this;
    const element = range.template;
    if (range.hidden) {
      if (!isHiddenBy(holderOf(element), range.hiddenStyle)) conceal(range);
    } else if (isMarked(element) || hasServersHidden(element)) {
      this.instance.requestUpdate();
    }
  }
}

function blockFor(element: Element): Block {
  const range = new Region(element);
  const block = { range, nodes: [element] };
  range.blocks = [block];
  // What a template has stamped is no server's word on what to show.
  range.isAsSent = !findBlock(
    element,
    (outer) => isTemplate(outer.template) && !(outer as Region).isAsSent,
  );
  // Servers hide elements in this way too. A bare marker says that showing drops the declaration.
  if (native(element as HTMLElement).style.display === 'none' && !isMarked(element))
    native(element).setAttribute(OFF, '');
  range.hidden = hasServersHidden(element) || (isMarked(element) && !isHiddenByOuter(element));
  return block;
}

/** It may come with the page or with a morph. Where markup writes `hidden` too, it is left to that. */
function hasServersHidden(element: Element): boolean {
  return attributeOf(element, 'hidden') !== null && !hiddenByMarkup.has(element);
}

function isMarked(element: Element): boolean {
  return attributeOf(holderOf(element), OFF) !== null;
}

/** Whether it is a top-level element of a template's hidden content, which has the same marker. */
function isHiddenByOuter(element: Element): boolean {
  let range = blocks.get(holderOf(element))?.range;
  while (range && !range.hidden) range = blocks.get(range.template)?.range;
  return !!range;
}
