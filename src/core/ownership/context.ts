// What surrounds an element, as far as its behaviors care: scopes, rows, branches and hosts. The
// DOM is walked here, once, when an element arrives or moves. After that, look-ups follow `parent`.
import { getOrCreate, shared } from '../base/index.js';
import { HOSTISH, attributeOf, isCustom, isElement, parentOf, shadowHostOf } from '../dom/index.js';
import { type Block, type BlockRange, blocks, ownBlocks } from './blocks.js';
import { type NameScope, scopes } from './scopes.js';

/**
 * One link in the chain of things around an element, up to its document or shadow root. A context
 * never changes. An element whose surroundings change is given another, so identity tells of a move.
 */
export class Context {
  /** The row or branch that this link adds. */
  block: Block | undefined = undefined;
  /** The scope that this link adds. */
  ownScope: NameScope | undefined = undefined;
  /** True inside a `data-is-hostish` element or a shadow root, where the search for a name ends. */
  isBoundary = false;
  /** The innermost row and scope, whichever link added them. */
  row: Block | undefined;
  scope: NameScope | undefined;
  /** The host, first. Where that is only the nearest custom element, the further ones follow it. */
  hosts: Element[];

  constructor(readonly parent?: Context) {
    this.row = parent?.row;
    this.scope = parent?.scope;
    this.hosts = parent?.hosts ?? [];
  }

  /** The innermost row or branch that passes the test. */
  findBlock(test: (range: BlockRange, block: Block) => unknown): Block | undefined {
    const { block, parent } = this;
    return block && test(block.range, block) ? block : parent?.findBlock(test);
  }

  /** The row or branch that keeps the bindings in this context from being updated. */
  get pausedBy(): Block | undefined {
    return this.findBlock(isPaused);
  }

  /** Whether the context is in a row or a branch that has been removed for good. */
  get isDiscarded(): boolean {
    return !!this.findBlock(isRemoved);
  }
}

/** An element and its place in the page. A behavior is started on a site. */
export interface Site {
  readonly element: Element;
  readonly context: Context;
  /** How many nodes stand around the element, through templates and shadow hosts. */
  readonly depth: number;
}

/** The context of a node's children, and the node's own depth. */
type Inside = Omit<Site, 'element'>;

/** The context inside each root and each host, as it was last worked out. */
const innerContexts = shared('contexts', () => new WeakMap<Node, Context>());

/** Walks up the DOM to find an element's site. Elements that are looked up together share `known`, and so the walk. */
export function siteOf(element: Element, known = new Map<Node, Inside>()): Site {
  const block = blocks.get(element);
  const parent = parentOf(element);
  // A template's output stands beside it, but belongs inside it.
  const outer = block
    ? siteOf(block.range.template, known)
    : parent && (known.get(parent) ?? findInside(parent, known));
  const around = outer?.context ?? new Context();
  const context = withScope(element, block ? contextOfBlock(block, around) : around);
  return { element, context, depth: (outer?.depth ?? 0) + 1 };
}

function findInside(node: Node, known: Map<Node, Inside>): Inside {
  const site = isElement(node) && siteOf(node, known);
  const inside = site
    ? { context: contextInside(node, site.context), depth: site.depth }
    : insideRoot(node, known);
  known.set(node, inside);
  return inside;
}

function insideRoot(root: Node, known: Map<Node, Inside>): Inside {
  const host = shadowHostOf(root);
  const context = getOrCreate(innerContexts, root, () =>
    host ? Object.assign(new Context(), { isBoundary: true, hosts: [host] }) : new Context(),
  );
  return { context, depth: host ? siteOf(host, known).depth + 1 : 1 };
}

/** The context of a row's or a branch's content, given that of its template. */
export function contextOfBlock(block: Block, parent: Context): Context {
  if (block.context?.parent === parent) return block.context;
  const context = (block.context = new Context(parent));
  context.block = block;
  if (block.range.holdsRows) context.row = block;
  return context;
}

/** Adds the element's own scope, if it has one that the context lacks. */
export function withScope(element: Element, parent: Context): Context {
  const scope = scopes.get(element);
  if (!scope || parent.ownScope === scope) return parent;
  if (scope.context?.parent === parent) return scope.context;
  const context = (scope.context = new Context(parent));
  context.scope = context.ownScope = scope;
  return context;
}

/** The context of an element's children, given its own. The element may be a branch and a host to them. */
export function contextInside(element: Element, own: Context): Context {
  const branch = ownBlocks.get(element);
  const parent = branch ? contextOfBlock(branch, own) : own;
  const isHostish = attributeOf(element, HOSTISH) !== null;
  if (!isHostish && (!isCustom(element) || hasBoundary(parent))) return parent;
  const known = innerContexts.get(element);
  if (known?.parent === parent && known.isBoundary === isHostish) return known;
  const context = new Context(parent);
  context.isBoundary = isHostish;
  context.hosts = isHostish ? [element] : [element, ...parent.hosts];
  // The search for a name ends here, so the host's own scope must be found here.
  if (isHostish) context.ownScope = scopes.get(element);
  innerContexts.set(element, context);
  return context;
}

function hasBoundary(context: Context | undefined): boolean {
  return !!context && (context.isBoundary || hasBoundary(context.parent));
}

function isPaused(range: BlockRange, block: Block): boolean {
  return range.hidden || range.isClosing || !!block.isLeaving || isRemoved(range, block);
}

function isRemoved(_: BlockRange, { nodes }: Block): boolean {
  return !nodes.length;
}
