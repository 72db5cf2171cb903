import { attributeOf, isConnected, native, parentOf } from '../dom/index.js';
import { Topic, fail, quote, subscribe } from '../messages/index.js';
import { oncePerBatch } from '../updates/index.js';
import { blockByNode, rangeByTemplate } from '../ownership/index.js';
import { COUNT, type Controller } from '../registry/index.js';
import { watchOutsideChanges } from './outside-changes.js';
import { countOf, isOutputParsed, hasCount } from './extent.js';
import { isBeingMorphed, isSentAgain, rereadSiblings } from './morphs.js';
import { type Range, rangeOf } from './range.js';
import { rejoinTableRows } from './tables.js';

/**
 * Puts a controller in charge of a template's range. The range keeps the output that it already
 * has, or else adopts the nodes that the template's `data-cnt` counts.
 */
export function claimRange(controller: Controller, template: HTMLTemplateElement): Range {
  if (!blockByNode.has(template)) adoptSiblings(parentOf(template)!);
  const range = rangeOf(template);
  if (range.controller) {
    fail(
      'wrong-element',
      `the template already has ${range.controller.plan.definition.name}; nest two templates`,
    );
  }
  if (range.count !== undefined && !range.matchesMarkup) rereadSiblings(range);
  range.controller = controller;
  range.attribute = controller.plan.attribute;
  controller.onRelease(() => releaseRange(range, controller));
  controller.onRelease(subscribe(template, Topic.Count, () => range.readoptIfChanged()));
  watchOutsideChanges(range);

  if (!range.matchesMarkup) adoptOrFail(range);
  // The nodes may have been moved or removed while the template was out of the page.
  else if (range.blocks.length && !range.isServerRendered) range.restoreOrder();
  return range;
}

/**
 * Makes every counted template among the parent's children adopt its output. An outer template must
 * do so before an inner one adds nodes, even if the outer one's behavior is loaded later.
 */
function adoptSiblings(parent: ParentNode): void {
  oncePerBatch(parent, 'adopted', () => {
    const templates = [...native(parent).children]
      .filter(hasCount)
      .filter((template) => !rangeByTemplate.has(template) && isOutputParsed(template));
    templates.forEach(rejoinTableRows);
    for (const template of templates) if (!rangeByTemplate.has(template)) rangeOf(template).adopt();
    return true;
  });
}

function adoptOrFail(range: Range): void {
  const { template } = range;
  if (!range.adopt()) {
    const problem = isNaN(countOf(template))
      ? 'is not a whole number'
      : 'is more than the elements that follow';
    fail('bad-count', `${COUNT} ${quote(attributeOf(template, COUNT))} ${problem}`);
  }
}

/**
 * Detaches the controller. The output is removed if the behavior has ended, unless the output left
 * the page together with its template, or a morph has reused the nodes.
 */
function releaseRange(range: Range, { hasEnded, plan }: Controller): void {
  range.controller = range.onDescendants = undefined;
  if (!hasEnded) return;
  const remaining = range.nodes.find(isConnected);
  const leftTogether = !isConnected(range.template) && !remaining;
  if (leftTogether) return;
  if (!isBeingMorphed(remaining) && !isSentAgain(plan, remaining) && range.matchesMarkup)
    return range.clear();
  // A morph has reused the nodes for other content, so they stay in the page.
  range.disownNodes();
  range.count = undefined;
}
