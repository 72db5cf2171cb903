export type Root = Document | ShadowRoot;

const formWithoutFields: ProxyHandler<Node> = {
  get(form, name) {
    // Else `native` would take the view for a form, and wrap it again.
    if (name === Symbol.toStringTag) return undefined;
    const member: unknown = Reflect.get(Reflect.getPrototypeOf(form)!, name, form);
    return typeof member === 'function' ? (member.bind(form) as unknown) : member;
  },
};

/**
 * A view of the node for reading its DOM members. A form's fields hide the members that share
 * their names (`id`, `matches`, `parentNode`), so any node that may be a form is read through this.
 */
export function native<Kind extends Node>(node: Kind): Kind {
  const isForm =
    (node as { [Symbol.toStringTag]?: string })[Symbol.toStringTag] === 'HTMLFormElement';
  return isForm ? new Proxy<Kind>(node, formWithoutFields) : node;
}

// Node types rather than `instanceof`, which fails for the nodes of another document.
const ELEMENT_NODE = 1;
const TEXT_NODE = 3;
const COMMENT_NODE = 8;

/** Data may have a `nodeType`, but has no methods. */
export function isNode(value: unknown): value is Node {
  return !!value && typeof native(value as Node).cloneNode === 'function';
}

export function isElement(value: unknown): value is Element {
  const type = (value as Node | null | undefined)?.nodeType;
  // An object in place of the type is a form's field of that name.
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
  // Only a form's field can have taken the place of the name.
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

/** The host, when the node is a shadow root. Links have a `host` too, but no `mode`. */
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

/** Every match among the nodes and their descendants, in document order. */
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

/** Whether the node's document has finished loading, and so has the one that runs the library. */
export function hasLoaded(node: Node): boolean {
  const page = native(node).ownerDocument ?? (node as Document);
  return page.readyState === 'complete' && document.readyState === 'complete';
}

/** False while the parser may still add to the node: nothing follows it yet. */
export function isParsed(node: Node): boolean {
  const page = native(node).ownerDocument ?? (node as Document);
  if (page.readyState !== 'loading') return true;
  for (let at: Node | null | undefined = node; at && at !== page.body; at = outerOf(at)) {
    if (nextOf(at)) return true;
  }
  return false;
}

/** The parent, or the host of a shadow root. */
export function outerOf(node: Node): Node | undefined {
  return parentOf(node) ?? shadowHostOf(node);
}

/** The window that shows the node, which for a frame is not the library's own. */
export function windowOf(node: Node): Window & typeof globalThis {
  return (native(node).ownerDocument ?? (node as Document)).defaultView ?? window;
}

/** Whether anyone could see the element, however it might be hidden. */
export function isRendered(element: Element): boolean {
  const view = native(element) as Partial<Element>;
  const { display, visibility } = getComputedStyle(element);
  if (visibility === 'hidden' || display === 'none') return false;
  // An element with `display: contents` has no box to ask about.
  if (view.checkVisibility && display !== 'contents') return view.checkVisibility();
  const outer = view.parentElement ?? shadowHostOf(rootOf(element));
  return !outer || isRendered(outer);
}

/** Inserts a node, keeping its state (focus, frames, animations) where the browser can. */
export function place(parent: ParentNode, node: Node, before: Node | null): void {
  const target = native(parent) as ParentNode & { moveBefore?: ParentNode['insertBefore'] };
  if (target.moveBefore && parentOf(node) === parent) target.moveBefore(node, before);
  else target.insertBefore(node, before);
}

/** Calls back when the elements' CSS transitions have ended. Tells whether there are any to wait for. */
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
