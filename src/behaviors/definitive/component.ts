import { HOSTISH, outerOf } from '../../core/dom/index.js';
import {
  CHANNEL,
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
import { stamp } from '../../core/range/index.js';
import {
  DEFINED_HOST,
  type Match,
  releaseMatch,
  updateMatches,
} from '../../core/transform/index.js';
import { type Nested, renderSoon } from './nesting.js';
import { NAME, type Options } from './options.js';

export interface Blueprint extends Options {
  content: DocumentFragment;
  definition: Plan['definition'];
}

export const components = new WeakMap<Node, Component>();

/** One instance of a defined element: its values, its content, and the transform between them. */
export class Component implements Nested {
  readonly properties = new Map<string, unknown>();
  /** By property: the attributes that it had at its upgrade, which a browser then reports once more. */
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
    // The transform reads the element as a row's transform reads its item.
    const itemHolder = { item: element, range: {} } as Block;
    this.plan = { definition: blueprint.definition, text: '', errorTarget: element, itemHolder };
  }

  get outer(): Component | undefined {
    let at = outerOf(this.element);
    while (at && !components.has(at)) at = outerOf(at);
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

  /** Adopts the content that the server or a snapshot brought, or else stamps the definition's. */
  render(): void {
    const { element, blueprint } = this;
    if (this.container) return;
    const container = blueprint.noshadow
      ? element
      : (element.shadowRoot ??
        element.attachInternals?.().shadowRoot ??
        element.attachShadow({ mode: 'open' }));
    const hasContent = container === element ? element.firstElementChild : container.firstChild;
    if (!hasContent) container.replaceChildren(stamp(blueprint.content, container));
    this.start((this.container = container));
  }

  /** Has the transform write all its values again. */
  invalidate(): void {
    this.plan.itemHolder!.itemSignal?.announce(Cause.Assigned);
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
      // Nested content may take many rounds to arrive, and one search serves for all of it.
      subscribe(container, Topic.Descendants, () => afterFlush(matchAgain)),
      subscribe(CHANNEL, Topic.Refresh, (isInside: (node: Node) => boolean) => {
        if (isInside(container)) this.invalidate();
      }),
      ...(this.blueprint.noshadow
        ? []
        : [addActivation(container as ShadowRoot, { inherits: true })]),
    ]);
    // By then, the lists inside have taken their patterns and rows.
    afterFlush(matchAgain);
  }
}
