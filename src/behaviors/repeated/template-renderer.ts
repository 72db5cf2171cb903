import { getOrCreate } from '../../core/base/index.js';
import { isElement, selectAll } from '../../core/dom/index.js';
import { contextOfBlock, nodesOf } from '../../core/ownership/index.js';
import type { Enhancement, Plan } from '../../core/behavior/index.js';
import type { Controller } from '../../core/registry/index.js';
import {
  type Copy,
  type Position,
  type Range,
  type TemplatePlan,
  assignNodes,
  copierFor,
  elementAt,
  planTemplate,
  positionsOf,
  startCopies,
  withoutNestedOutput,
} from '../../core/range/index.js';
import {
  type Match,
  type Step,
  type Transform,
  findSteps,
  releaseMatch,
  startMatch,
  updateMatches,
} from '../../core/transform/index.js';
import { countElements, elementsPerRow } from './adoption.js';
import type { Renderer, Row } from './row.js';

/** The elements of a template that a transform matches, found once for all rows. */
interface PlannedMatches {
  targets: (Position & { steps: Step[] })[];
  /**
   * False if a selector matches nothing in the template. Each row is then matched again after
   * insertion, because the selector may be meant for something that exists only in the page.
   */
  isComplete: boolean;
}

/** Holds the copies for the rows that are being created, until `start` is called for them. */
interface Batch extends PlannedMatches {
  templatePlan: TemplatePlan;
  makeCopy: () => Copy;
  copies: Copy[];
}

const NO_MATCHES: Match[] = [];
const plannedMatches = new WeakMap<Transform, WeakMap<TemplatePlan, PlannedMatches>>();

/** Renders each row as a copy of the list's template, and runs the transform on it. */
export class TemplateRenderer implements Renderer {
  /** The plan that the transform's bindings and handlers are started with. */
  private readonly plan: Plan;
  private batch: Batch | undefined;
  private rowSize: number | undefined;

  constructor(
    private readonly controller: Controller,
    private readonly range: Range,
    private readonly transform: Transform,
  ) {
    this.plan = { ...controller.plan, errorTarget: range.template };
  }

  canReuse(row: Row): boolean {
    return countElements(row.nodes) === (this.rowSize ??= elementsPerRow(this.range.template));
  }

  create(row: Row): Node {
    const { controller } = this;
    const { makeCopy, copies, targets } = (this.batch ??= this.beginBatch());
    const copy = makeCopy();
    const { root } = copy;
    copies.push(copy);
    assignNodes(row, isElement(root) ? [root] : withoutNestedOutput([...root.childNodes]));
    row.matches = NO_MATCHES;
    if (!targets.length) return root;
    const context = contextOfBlock(row, controller.context);
    row.matches = targets.map((target) =>
      startMatch(
        { element: elementAt(copy, target), context, depth: controller.depth + target.depth },
        this.plan,
        target.steps,
      ),
    );
    // The transform writes before insertion, so a custom element is connected with its properties
    // set.
    for (const { first } of row.matches)
      for (let one: Enhancement | undefined = first; one; one = one.next) one.update?.();
    return root;
  }

  start(rows: Row[]): void {
    const { batch } = this;
    if (!batch) return;
    this.batch = undefined;
    const { templatePlan, copies, isComplete } = batch;
    const needsScan = templatePlan.needsScan || this.transform.writesBehaviors;
    startCopies(templatePlan, copies, rows, this.controller, needsScan);
    if (!isComplete) for (const row of rows) this.adopt(row);
  }

  adopt(row: Row): void {
    const { transform, plan } = this;
    row.matches = transform.rules.length
      ? updateMatches(row.matches ?? [], transform, plan, nodesOf([row]), row)
      : NO_MATCHES;
  }

  release(row: Row): void {
    row.matches?.forEach(releaseMatch);
  }

  private beginBatch(): Batch {
    const { transform } = this;
    const { template } = this.range;
    const templatePlan = planTemplate(template);
    const byTemplate = getOrCreate(plannedMatches, transform, () => new WeakMap());
    const matches = getOrCreate(byTemplate, templatePlan, () =>
      planMatches(transform, templatePlan),
    );
    return { ...matches, templatePlan, makeCopy: copierFor(templatePlan, template), copies: [] };
  }
}

function planMatches(transform: Transform, { root }: TemplatePlan): PlannedMatches {
  const found = findSteps(transform, [root]);
  const steps = [...found.values()];
  return {
    targets: positionsOf([...found.keys()], root).map((at, index) => ({
      ...at,
      steps: steps[index]!,
    })),
    isComplete: transform.rules.every(({ selector }) => selectAll([root], selector).length),
  };
}
