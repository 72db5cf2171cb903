import { type RootPart, render } from 'lit-html';
import { nextOf, parentOf } from '../../core/dom/index.js';
import { Topic, subscribe } from '../../core/messages/index.js';
import { Turn } from '../../core/updates/index.js';
import { type Site, contextOfBlock, nodesOf } from '../../core/ownership/index.js';
import type { Path } from '../../core/config/index.js';
import { apply, sourceForPath } from '../../core/expression/index.js';
import { Binding, type ValuePlan, planValue } from '../../core/resolver/index.js';
import { type Controller, editQuietly, noteDisplaced, scan } from '../../core/registry/index.js';
import {
  CLOSE_MARKER,
  OPEN_MARKER,
  type Range,
  assignNodes,
  withoutNestedOutput,
} from '../../core/range/index.js';
import { ActionFrame, callMethod } from '../../core/actions/index.js';
import type { Renderer, Row } from './row.js';

const parts = new WeakMap<Row, RootPart>();

/** Renders each row, between two comments, from the lit-html template that a method returns. */
export class LitRenderer implements Renderer {
  /** A compiled expression that calls the `render` method with a row's item and index. */
  private readonly valuePlan: ValuePlan;
  private readonly bindings = new Map<Row, Binding>();

  constructor(
    private readonly controller: Controller,
    private readonly range: Range,
    method: Path,
  ) {
    const frame = new ActionFrame(controller, controller.plan.definition.name, false);
    const call = (...values: unknown[]) => callMethod(frame.require(sourceForPath(method)), values);
    this.valuePlan = planValue(apply(call, [sourceForPath(['$item']), sourceForPath(['$index'])]));
    // Rows that another renderer made are treated as server-rendered, so that they are replaced.
    range.isServerRendered ||= !range.blocks.every((row) => this.canReuse(row as Row));
    // Directives such as `until` change a row between updates.
    const collectAll = () => range.blocks.forEach((row) => this.collectNodes(row as Row));
    range.collectNodes = collectAll;
    controller.onRelease(() => (range.collectNodes = undefined));
    controller.subscribeAt(parentOf, (parent) =>
      parent ? subscribe(parent, Topic.Children, collectAll) : () => undefined,
    );
    controller.onMove(() =>
      this.bindings.forEach((binding, row) => binding.moveTo(this.siteOf(row))),
    );
  }

  canReuse(row: Row): boolean {
    return parts.has(row);
  }

  create(row: Row): Node {
    const fragment = new DocumentFragment();
    fragment.append(new Comment(OPEN_MARKER), new Comment(CLOSE_MARKER));
    assignNodes(row, [...fragment.childNodes]);
    this.adopt(row);
    return fragment;
  }

  start(rows: Row[]): void {
    if (rows.length) scan(parentOf(this.range.template)!, nodesOf(rows));
  }

  adopt(row: Row): void {
    const output = { receive: ({ value }: Binding) => this.render(row, value) };
    const binding = new Binding(
      this.siteOf(row),
      this.controller.plan,
      this.valuePlan,
      output,
      Turn.Early,
    );
    this.bindings.set(row, binding);
    row.matches = [];
    binding.update();
  }

  release(row: Row): void {
    parts.get(row)?.setConnected(false);
    this.bindings.get(row)?.release();
    this.bindings.delete(row);
  }

  private siteOf(row: Row): Site {
    const { element, context, depth } = this.controller;
    return { element, context: contextOfBlock(row, context), depth: depth + 1 };
  }

  private render(row: Row, content: unknown): void {
    const before = row.nodes;
    const end = before.at(-1)!;
    const parent = parentOf(end) as HTMLElement;
    const options = { renderBefore: end, host: this.controller.context.hosts[0] };
    const draw = () => {
      const part = render(content, parent, options);
      part.setConnected(true);
      parts.set(row, part);
      this.collectNodes(row);
    };
    // A new row is not in the page yet. `start` scans it for behaviors after it has been inserted.
    if (!end.isConnected) return draw();
    editQuietly(parent, draw);
    if (row.nodes === before) return;
    noteDisplaced(before);
    this.start([row]);
  }

  /** Updates the row's `nodes` to whatever now stands between its two marker comments. */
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
    this.range.scheduleCountUpdate();
  }
}
