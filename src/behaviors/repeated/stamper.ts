import { isElement } from '../../core/dom/index.js';
import { nodesOf } from '../../core/ownership/index.js';
import { type Instance, reconcile, rulesAt, scan } from '../../core/registry/index.js';
import { type Range, assignNodes, stamp, withoutNestedOutput } from '../../core/range/index.js';
import { type Transform, paint, rematch, repaint, setTargets } from '../../core/transform/index.js';
import { countElements, elementsPerRow } from './adoption.js';
import type { Cells } from './cells.js';
import { type Pattern, compilePattern, follow } from './pattern.js';
import type { Renderer, Row, Unchanged } from './row.js';

/** The template that a nested one was copied from, so that all copies share one pattern. */
const originals = new WeakMap<Element, HTMLTemplateElement>();
const patterns = new WeakMap<Element, Pattern>();

/** Renders rows by copying the template and applying the transform. */
export class Stamper implements Renderer {
  private pattern: Pattern | undefined;
  private rowSize: number | undefined;
  /** The enhanced elements of the rows that are not in the page yet, row after row. */
  private waiting: Element[] = [];

  constructor(
    private readonly instance: Instance,
    private readonly range: Range,
    private readonly transform: Transform,
    private readonly cells: Cells,
  ) {}

  canReuse(row: Row): boolean {
    return countElements(row.nodes) === (this.rowSize ??= elementsPerRow(this.range.template));
  }

  create(row: Row): Node {
    const pattern = (this.pattern ??= this.findPattern());
    const { template } = this.range;
    let targets: Element[] = [];
    const copy = stamp(pattern.root, template, (root) => {
      for (const { route, template: original } of pattern.enhanced) {
        const element = follow(root, route);
        if (original) originals.set(element, original);
        this.waiting.push(element);
      }
      targets = pattern.slotRoutes.map((route) => follow(root, route));
    });
    assignNodes(row, isElement(copy) ? [copy] : withoutNestedOutput([...copy.childNodes]));
    row.needsMatch = pattern.needsMatch;
    if (!this.transform.rules.length) return copy;
    setTargets(row, pattern.slots, targets);
    repaint(row, this.instance);
    return copy;
  }

  connect(rows: Row[]): void {
    const { pattern, waiting } = this;
    // The next batch looks again, since the root's behaviors may have changed by then.
    this.pattern = undefined;
    this.waiting = [];
    if (!pattern) return;
    const { enhanced } = pattern;
    if (pattern.needsScan) nodesOf(rows).forEach(scan);
    else {
      waiting.forEach((element, index) => {
        const { cells, requests } = enhanced[index % enhanced.length]!;
        if (cells) this.cells.start(element, cells, rows[Math.floor(index / enhanced.length)]!);
        else reconcile(element, requests);
      });
    }
    if (pattern.needsMatch) for (const row of rows) this.update(row);
  }

  update(row: Row, unchanged?: Unchanged): void {
    if (!this.transform.rules.length) return;
    const { needsMatch } = row;
    // Writing the same data again would undo what the user has typed or ticked.
    const painted = unchanged === 'data' ? (row.painted ?? new WeakSet(row.targets)) : undefined;
    row.painted = painted;
    if (needsMatch) rematch(row, this.transform, nodesOf([row]), row);
    row.needsMatch = false;
    if (!painted) return repaint(row, this.instance, unchanged === 'markup' && !needsMatch);
    paint(row, this.instance, false, painted);
    for (const target of row.targets) painted.add(target);
  }

  release(row: Row): void {
    if (row.stopListening) setTargets(row, [], []);
    row.needsMatch = true;
    row.release();
  }

  private findPattern(): Pattern {
    const { template } = this.range;
    // A morph may have turned the copy into another template.
    if (originals.get(template)?.innerHTML !== template.innerHTML) originals.delete(template);
    const original = originals.get(template);
    const rules = rulesAt(template);
    const known = original && patterns.get(original);
    if (known?.rules === rules && known.transform === this.transform) return known;
    // A template in the page is read anew for each batch, as a script or a morph may have edited it.
    const pattern = compilePattern(original ?? template, this.transform, rules);
    if (original) patterns.set(original, pattern);
    return pattern;
  }
}
