import { HOSTISH, parentOrHostOf } from '../../core/dom/index.js';
import {
  PAGE_TOPICS,
  type Stop,
  Topic,
  report,
  stopAll,
  subscribe,
} from '../../core/messages/index.js';
import { Cause, afterFlush } from '../../core/updates/index.js';
import { type Block, rowOf } from '../../core/ownership/index.js';
import type { Plan } from '../../core/behavior/index.js';
import { addActivation } from '../../core/registry/index.js';
import { clonerFor } from '../../core/range/index.js';
import {
  DEFINED_HOST,
  type Match,
  releaseMatch,
  updateMatches,
} from '../../core/transform/index.js';
import { type Nested, renderSoon } from './nesting.js';
import { NAME, type Options } from './options.js';

/** Holds what all instances of one defined element share: the options and the content to copy. */
export interface Blueprint extends Options {
  content: DocumentFragment;
  definition: Plan['definition'];
}

export const components = new WeakMap<Node, Component>();

/**
 * Holds the property values of one instance of a defined element, renders the instance's content,
 * and runs the transform that writes the values into that content.
 */
export class Component implements Nested {
  readonly properties = new Map<string, unknown>();
  /**
   * Holds, by property name, the attribute values that the constructor has already handled. After
   * an upgrade, the browser reports the same values again to `attributeChangedCallback`.
   */
  readonly firstAttributes = new Map<string, string>();
  nesting: Nested['nesting'];

  private container: ShadowRoot | HTMLElement | undefined;
  private stop: Stop | undefined;
  private matches: Match[] = [];
  private readonly plan: Plan;

  constructor(
    readonly element: HTMLElement,
    private readonly blueprint: Blueprint,
  ) {
    // A transform reads from the item of a row, so the element poses as such an item.
    const itemHolder = { item: element, range: {} } as Block;
    this.plan = {
      definition: blueprint.definition,
      text: '',
      errorTarget: element,
      itemSource: itemHolder,
    };
  }

  get outer(): Component | undefined {
    let at = parentOrHostOf(this.element);
    while (at && !components.has(at)) at = parentOrHostOf(at);
    return at && components.get(at);
  }

  connect(): void {
    if (this.blueprint.noshadow) this.element.setAttribute(HOSTISH, DEFINED_HOST);
    if (this.container) this.start(this.container);
    else renderSoon(this);
  }

  disconnect(): void {
    this.stop?.();
    this.stop = this.nesting = undefined;
    this.matches.splice(0).forEach(releaseMatch);
  }

  /**
   * Gives the element a copy of the definition's content, unless the element already has content
   * from the server or from a saved snapshot of the page.
   */
  render(): void {
    const { element, blueprint } = this;
    if (this.container) return;
    const container = blueprint.noshadow
      ? element
      : (element.shadowRoot ??
        element.attachInternals?.().shadowRoot ??
        element.attachShadow({ mode: 'open' }));
    const hasContent = container === element ? element.firstElementChild : container.firstChild;
    if (!hasContent) container.replaceChildren(clonerFor(container)(blueprint.content));
    this.start((this.container = container));
  }

  /** Makes the transform write all its values again. */
  invalidate(): void {
    this.plan.itemSource!.itemSignal?.announce(Cause.Assigned);
  }

  report(error: unknown): void {
    report(this.element, NAME, error);
  }

  private start(container: ShadowRoot | HTMLElement): void {
    const matchAgain = () => {
      if (!this.stop) return;
      const { matches, blueprint, plan } = this;
      const nodes = [...container.childNodes];
      this.matches = updateMatches(matches, blueprint.transform, plan, nodes, rowOf(container));
    };
    this.stop?.();
    this.stop = stopAll([
      // Nested content may arrive over many rounds, so the selectors run once, after the flush.
      subscribe(container, Topic.Descendants, () => afterFlush(matchAgain)),
      subscribe(PAGE_TOPICS, Topic.Refresh, (isInside: (node: Node) => boolean) => {
        if (isInside(container)) this.invalidate();
      }),
      ...(this.blueprint.noshadow
        ? []
        : [addActivation(container as ShadowRoot, { inherits: true })]),
    ]);
    // The selectors first run after the flush, when each be-repeated in the content has claimed its
    // row template and its rows, which the transform must leave out.
    afterFlush(matchAgain);
  }
}
