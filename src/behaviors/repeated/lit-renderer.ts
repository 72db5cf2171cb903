import { type RootPart, render } from 'lit-html';
import { isElement, nextOf, parentOf } from '../../core/dom/index.js';
import { Topic, subscribe } from '../../core/messages/index.js';
import { nodesOf } from '../../core/ownership/index.js';
import type { Path } from '../../core/config/index.js';
import { named } from '../../core/expression/index.js';
import { type Instance, noteDisplaced, scan } from '../../core/registry/index.js';
import {
  CLOSE,
  OPEN,
  type Range,
  assignNodes,
  withoutNestedOutput,
} from '../../core/range/index.js';
import { ActionFrame, callMethod } from '../../core/actions/index.js';
import type { Renderer, Row, Unchanged } from './row.js';

const parts = new WeakMap<Row, RootPart>();

/** Renders each row, between two markers, from the lit-html template that a method returns. */
export class LitRenderer implements Renderer {
  constructor(
    private readonly instance: Instance,
    private readonly range: Range,
    private readonly method: Path,
  ) {
    // Rows that another renderer made must be judged like server-rendered ones.
    range.isAsSent ||= !range.blocks.every((row) => this.canReuse(row as Row));
    // Directives such as `until` change a row between updates.
    const collectAll = () => range.blocks.forEach((row) => this.collectNodes(row as Row));
    range.collectNodes = collectAll;
    instance.onRelease(() => (range.collectNodes = undefined));
    instance.follow(parentOf, (parent) =>
      parent ? subscribe(parent, Topic.Children, collectAll) : () => undefined,
    );
  }

  canReuse(row: Row): boolean {
    return parts.has(row);
  }

  create(row: Row): Node {
    const fragment = new DocumentFragment();
    fragment.append(new Comment(OPEN), new Comment(CLOSE));
    assignNodes(row, [...fragment.childNodes]);
    this.render(row);
    return fragment;
  }

  connect(rows: Row[]): void {
    nodesOf(rows).filter(isElement).forEach(scan);
  }

  update(row: Row, unchanged?: Unchanged): void {
    if (unchanged === 'data') return;
    const before = row.nodes;
    this.render(row);
    if (row.nodes === before) return;
    noteDisplaced(before);
    this.connect([row]);
  }

  release(row: Row): void {
    parts.get(row)?.setConnected(false);
    row.release();
  }

  private render(row: Row): void {
    this.instance.guard(() => {
      const { element, host, definition } = this.instance;
      const method = new ActionFrame(element, definition.name, false).require(named(this.method));
      const end = row.nodes.at(-1)!;
      const content = row.record(() => callMethod(method, [row.item, row.index]));
      const part = render(content, parentOf(end) as HTMLElement, { renderBefore: end, host });
      part.setConnected(true);
      parts.set(row, part);
    });
    this.collectNodes(row);
  }

  private collectNodes(row: Row): void {
    const end = row.nodes.at(-1);
    const between: ChildNode[] = [];
    for (let node = row.nodes[0] ?? null; node && between.at(-1) !== end; node = nextOf(node))
      between.push(node);
    if (between.at(-1) !== end) return;
    const nodes = withoutNestedOutput(between);
    if (
      nodes.length === row.nodes.length &&
      nodes.every((node, index) => node === row.nodes[index])
    )
      return;
    assignNodes(row, nodes);
    this.range.countLater();
  }
}
