import { isConnected, outerOf } from '../../core/dom/index.js';
import {
  CHANNEL,
  type Stop,
  Topic,
  report,
  stopAll,
  subscribe,
} from '../../core/messages/index.js';
import { type Job, afterFlush, beforeNextRound, schedule } from '../../core/updates/index.js';
import { type Owner, depthOf, hiddenRangeAround, rowOf } from '../../core/ownership/index.js';
import { HOSTISH } from '../../core/resolver/index.js';
import { addActivation } from '../../core/registry/index.js';
import { stamp } from '../../core/range/index.js';
import {
  DEFINED_HOST,
  View,
  paint,
  rematch,
  repaint,
  setTargets,
} from '../../core/transform/index.js';
import { type Nested, renderSoon } from './nesting.js';
import { NAME, type Options } from './options.js';

export interface Blueprint extends Options {
  content: DocumentFragment;
}

export const components = new WeakMap<Node, Component>();

/** One instance of a defined element: its values, its content, and the transform between them. */
export class Component extends View implements Job, Nested {
  readonly properties = new Map<string, unknown>();
  /** By property: the attributes that it had at its upgrade, which a browser then reports once more. */
  readonly firstAttributes = new Map<string, string>();
  nesting: Nested['nesting'];

  private container: ShadowRoot | HTMLElement | undefined;
  private stop: Stop | undefined;
  private pausedIn: Owner | undefined;
  private needsMatch = true;

  constructor(
    readonly element: HTMLElement,
    private readonly blueprint: Blueprint,
  ) {
    super();
    this.item = element;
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
    this.pausedIn?.paused.delete(this);
    setTargets(this, [], []);
    this.release();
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

  onStale(): void {
    if (this.stop) schedule(this);
  }

  rank(): number {
    return depthOf(this.element);
  }

  run(): void {
    const { container, blueprint } = this;
    if (!container || !isConnected(this.element)) return;
    if (!this.needsMatch) return repaint(this, this);
    // Nothing matches in a hidden branch, so the search waits until it shows.
    this.pausedIn = hiddenRangeAround(container);
    if (this.pausedIn?.paused.add(this)) return;
    rematch(this, blueprint.transform, [...container.childNodes], rowOf(container));
    this.needsMatch = false;
    this.begin();
    paint(this, this);
    this.end();
  }

  report(error: unknown): void {
    report(this.element, NAME, error);
  }

  private start(container: ShadowRoot | HTMLElement): void {
    const matchAgain = () => {
      this.needsMatch = true;
      this.invalidate();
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
    beforeNextRound(matchAgain);
  }
}
