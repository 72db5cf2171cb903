// An element's context lists the scopes, rows, branches and hosts around the element. This module
// walks the DOM to build the context when the element is inserted or moved. Later look-ups only
// follow the chain of `parent` contexts.
import { getOrCreate, sharedWeakMap } from '../base/index.js';
import { HOSTISH, attributeOf, isCustom, isElement, parentOf, shadowHostOf } from '../dom/index.js';
import { type Block, type BlockRange, blockByNode, elementBranches } from './blocks.js';
import { type NameScope, scopes } from './scopes.js';

/**
 * One link in the chain of scopes, blocks and hosts around an element, up to its document or shadow
 * root. A context never changes. An element whose surroundings change gets a new context, so
 * comparing contexts by identity detects a move.
 */
export class Context {
  /** The row or branch that this link adds. */
  block: Block | undefined = undefined;
  /** The scope that this link adds. */
  ownScope: NameScope | undefined = undefined;
  /** True if this link is a shadow root or a `data-is-hostish` element. Name look-ups end here. */
  isBoundary = false;
  /** The innermost row and scope, whichever link added them. */
  row: Block | undefined;
  scope: NameScope | undefined;
  /**
   * The hosts, nearest first. Inside a shadow root or a `data-is-hostish` element, there is exactly
   * one. Elsewhere, every custom element among the ancestors is a host.
   */
  hosts: Element[];

  constructor(readonly parent?: Context) {
    this.row = parent?.row;
    this.scope = parent?.scope;
    this.hosts = parent?.hosts ?? [];
  }

  /** Returns the innermost row or branch that passes the test. */
  findBlock(test: (range: BlockRange, block: Block) => unknown): Block | undefined {
    const { block, parent } = this;
    return block && test(block.range, block) ? block : parent?.findBlock(test);
  }

  /** The row or branch that keeps the bindings in this context from being updated. */
  get pausedBy(): Block | undefined {
    return this.findBlock(isPaused);
  }

  /** True if the context is inside a row or a branch that has been permanently removed. */
  get isDiscarded(): boolean {
    return !!this.findBlock(isRemoved);
  }
}

/** An element, with its context and depth. Behaviors are started on a site. */
export interface Site {
  readonly element: Element;
  readonly context: Context;
  /** The depth in the DOM, counted through shadow hosts and from output to its template. */
  readonly depth: number;
}

/** The context of a node's children, and the node's own depth. */
type InnerSite = Omit<Site, 'element'>;

/** Caches the context for the children of each root and each host. */
const innerContexts = sharedWeakMap<Node, Context>('contexts');

/**
 * Walks up the DOM to find an element's site. To share the walk among several elements, pass the
 * same `known` map for each.
 */
export function siteOf(element: Element, known = new Map<Node, InnerSite>()): Site {
  const block = blockByNode.get(element);
  const parent = parentOf(element);
  // A template's output is its sibling in the DOM, but takes its context from the template.
  const outer = block
    ? siteOf(block.range.template, known)
    : parent && (known.get(parent) ?? findInnerSite(parent, known));
  const around = outer?.context ?? new Context();
  const context = withScope(element, block ? contextOfBlock(block, around) : around);
  return { element, context, depth: (outer?.depth ?? 0) + 1 };
}

function findInnerSite(node: Node, known: Map<Node, InnerSite>): InnerSite {
  const site = isElement(node) && siteOf(node, known);
  const inside = site
    ? { context: contextInside(node, site.context), depth: site.depth }
    : innerSiteOfRoot(node, known);
  known.set(node, inside);
  return inside;
}

function innerSiteOfRoot(root: Node, known: Map<Node, InnerSite>): InnerSite {
  const host = shadowHostOf(root);
  const context = getOrCreate(innerContexts, root, () =>
    host ? Object.assign(new Context(), { isBoundary: true, hosts: [host] }) : new Context(),
  );
  return { context, depth: host ? siteOf(host, known).depth + 1 : 1 };
}

/** Returns the context of a row's or a branch's content, given the context of its template. */
export function contextOfBlock(block: Block, parent: Context): Context {
  if (block.context?.parent === parent) return block.context;
  const context = (block.context = new Context(parent));
  context.block = block;
  if (block.range.holdsRows) context.row = block;
  return context;
}

/** Returns the context extended by the element's own scope, if that is not included yet. */
export function withScope(element: Element, parent: Context): Context {
  const scope = scopes.get(element);
  if (!scope || parent.ownScope === scope) return parent;
  if (scope.context?.parent === parent) return scope.context;
  const context = (scope.context = new Context(parent));
  context.scope = context.ownScope = scope;
  return context;
}

/**
 * Returns the context of an element's children, given the element's own context. The two differ if
 * the element is a branch by itself, or a host.
 */
export function contextInside(element: Element, own: Context): Context {
  const branch = elementBranches.get(element);
  const parent = branch ? contextOfBlock(branch, own) : own;
  const isHostish = attributeOf(element, HOSTISH) !== null;
  if (!isHostish && (!isCustom(element) || hasBoundary(parent))) return parent;
  const known = innerContexts.get(element);
  if (known?.parent === parent && known.isBoundary === isHostish) return known;
  const context = new Context(parent);
  context.isBoundary = isHostish;
  context.hosts = isHostish ? [element] : [element, ...parent.hosts];
  // Name look-ups end at this link, so the link must include the host's own scope.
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

/** A block is left without nodes when it is removed, or when its range gives the nodes up. */
function isRemoved(_: BlockRange, { nodes }: Block): boolean {
  return !nodes.length;
}
