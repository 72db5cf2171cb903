export type Root = Document | ShadowRoot;

const formWithoutFields: ProxyHandler<Node> = {
  get(form, name) {
    // Without this check, `native` would mistake the proxy for a form, and wrap it again.
    if (name === Symbol.toStringTag) return undefined;
    const member: unknown = Reflect.get(Reflect.getPrototypeOf(form)!, name, form);
    return typeof member === 'function' ? (member.bind(form) as unknown) : member;
  },
};

/**
 * Returns the node itself or, for a form, a proxy that reads the form's real DOM members. A form's
 * fields shadow the members that share their names (`id`, `matches`, `parentNode`), so any node
 * that may be a form must be read through this function.
 */
export function native<Kind extends Node>(node: Kind): Kind {
  const isForm =
    (node as { [Symbol.toStringTag]?: string })[Symbol.toStringTag] === 'HTMLFormElement';
  return isForm ? new Proxy<Kind>(node, formWithoutFields) : node;
}

// Nodes are recognized by `nodeType`, because `instanceof` fails for the nodes of another window.
const ELEMENT_NODE = 1;
const TEXT_NODE = 3;
const COMMENT_NODE = 8;

/** Recognizes a node by a method, because plain data may have a `nodeType` property too. */
export function isNode(value: unknown): value is Node {
  return !!value && typeof native(value as Node).cloneNode === 'function';
}

export function isElement(value: unknown): value is Element {
  const type = (value as Node | null | undefined)?.nodeType;
  // If `nodeType` is an object, the value is a form that has a field named "nodeType".
  if (typeof type === 'object') return native(value as Node).nodeType === ELEMENT_NODE;
  return (
    type === ELEMENT_NODE && (typeof (value as Node).cloneNode === 'function' || isNode(value))
  );
}

export function isText(node: Node | null): node is Text {
  return node?.nodeType === TEXT_NODE;
}

export function isComment(node: Node | null): node is Comment {
  return node?.nodeType === COMMENT_NODE;
}

export function isBlank(node: Node): boolean {
  return isText(node) && !/[^ \t\n\r]/.test(node.data);
}

export function tagOf(element: Element): string {
  const tag: unknown = element.localName;
  // If `localName` is an object, the element is a form that has a field named "localName".
  return typeof tag === 'object' ? 'form' : (tag as string);
}

export function isTemplate(node: Node): node is HTMLTemplateElement {
  return (node as Element).localName === 'template' && 'content' in node;
}

export function isCustom(element: Element): boolean {
  return tagOf(element).includes('-');
}

export function parentOf(node: Node): ParentNode | null {
  return native(node).parentNode;
}

export function nextOf(node: Node): ChildNode | null {
  return native(node).nextSibling;
}

export function rootOf(node: Node): Root {
  return native(node).getRootNode() as Root;
}

/** Returns the host if the node is a shadow root. A link has a `host` too, but no `mode`. */
export function shadowHostOf(node: Node): Element | undefined {
  const { mode, host } = native(node) as Partial<ShadowRoot>;
  return typeof mode === 'string' && !isElement(node) ? host : undefined;
}

export function isConnected(node: Node): boolean {
  const value: unknown = node.isConnected;
  return typeof value === 'boolean' ? value : native(node).isConnected;
}

export function attributeOf(element: Element, name: string): string | null {
  return native(element).getAttribute(name);
}

export function matches(element: Element, selector: string): boolean {
  return native(element).matches(selector);
}

export function closest(node: Node | null, selector: string): Element | null {
  return isElement(node) ? native(node).closest(selector) : null;
}

/** Returns every match among the nodes and their descendants, in document order. */
export function selectAll(nodes: Node[], selector: string): Element[] {
  const found: Element[] = [];
  for (const node of nodes) {
    if (isElement(node) && matches(node, selector)) found.push(node);
    const view = native(node as ParentNode);
    const inside = view.firstElementChild ? view.querySelectorAll(selector) : [];
    for (let index = 0; index < inside.length; index++) found.push(inside[index]!);
  }
  return found;
}

/** Returns whether both the node's document and the library's document have finished loading. */
export function hasLoaded(node: Node): boolean {
  const page = native(node).ownerDocument ?? (node as Document);
  return page.readyState === 'complete' && document.readyState === 'complete';
}

/**
 * Returns false while the HTML parser may still add children to the node, which is the case when
 * the document is loading and nothing follows the node yet.
 */
export function isParsed(node: Node): boolean {
  const page = native(node).ownerDocument ?? (node as Document);
  if (page.readyState !== 'loading') return true;
  for (let at: Node | null | undefined = node; at && at !== page.body; at = parentOrHostOf(at)) {
    if (nextOf(at)) return true;
  }
  return false;
}

/** Returns the node's parent, or the host if the node is a shadow root. */
export function parentOrHostOf(node: Node): Node | undefined {
  return parentOf(node) ?? shadowHostOf(node);
}

/** Returns the node's window, which in an iframe is not the window that runs the library. */
export function windowOf(node: Node): Window & typeof globalThis {
  return (native(node).ownerDocument ?? (node as Document)).defaultView ?? window;
}

/** Returns false if the element is hidden in any way, whether by itself or by an ancestor. */
export function isRendered(element: Element): boolean {
  const view = native(element) as Partial<Element>;
  const { display, visibility } = getComputedStyle(element);
  if (visibility === 'hidden' || display === 'none') return false;
  // `checkVisibility()` is false for `display: contents`, because such an element has no box.
  if (view.checkVisibility && display !== 'contents') return view.checkVisibility();
  const outer = view.parentElement ?? shadowHostOf(rootOf(element));
  return !outer || isRendered(outer);
}

/** Inserts a node, keeping its state (focus, frames, animations) where the browser can. */
export function insertKeepingState(parent: ParentNode, node: Node, before: Node | null): void {
  const target = native(parent) as ParentNode & { moveBefore?: ParentNode['insertBefore'] };
  if (target.moveBefore && parentOf(node) === parent) target.moveBefore(node, before);
  else target.insertBefore(node, before);
}

/**
 * Calls the callback when the elements' CSS transitions have ended. If there are no transitions,
 * the function returns false and never calls the callback.
 */
export function afterTransitions(
  elements: Element[],
  subtree: boolean,
  callback: () => void,
): boolean {
  const transitions = elements
    .flatMap((element) => native(element).getAnimations?.({ subtree }) ?? [])
    .filter((animation) => 'transitionProperty' in animation);
  if (transitions.length)
    void Promise.allSettled(transitions.map(({ finished }) => finished)).then(callback);
  return transitions.length > 0;
}
