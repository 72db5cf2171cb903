import { attributeOf, isConnected, native, parentOf } from '../dom/index.js';
import { Topic, fail, quote, subscribe } from '../messages/index.js';
import { beforeNextRound, oncePerRound } from '../updates/index.js';
import { blocks, ranges } from '../ownership/index.js';
import { COUNT, type Instance, scan, structureChanged } from '../registry/index.js';
import { watchForDisturbance } from './disturbance.js';
import { countOf, hasArrived, hasCount } from './extent.js';
import { isBeingMorphed, rereadSiblings } from './morphs.js';
import { type Range, rangeOf } from './range.js';
import { rejoinTableRows } from './tables.js';

/** Gives a behavior its template's range, with whatever output it had or the markup gives it. */
export function claimRange(instance: Instance, template: HTMLTemplateElement): Range {
  if (!blocks.has(template)) adoptSiblings(parentOf(template)!);
  const range = rangeOf(template);
  if (range.instance) {
    fail(
      'wrong-element',
      `the template already has ${range.instance.definition.name}; nest two templates`,
    );
  }
  if (range.count !== undefined && !range.isCurrent) rereadSiblings(range);
  range.instance = instance;
  range.attribute = instance.attribute;
  instance.onRelease(() => release(range, instance));
  instance.onRelease(subscribe(template, Topic.Count, () => range.catchUp()));
  watchForDisturbance(range);

  if (!range.isCurrent) adopt(range);
  // Anything may have happened to it while it was out of the page.
  else if (range.blocks.length && !range.isAsSent) range.restoreOrder();
  return range;
}

/** An outer template must have its nodes before an inner one adds any, though its behavior may load later. */
function adoptSiblings(parent: ParentNode): void {
  oncePerRound(parent, 'adopted', () => {
    const templates = [...native(parent).children]
      .filter(hasCount)
      .filter((template) => !ranges.has(template) && hasArrived(template));
    templates.forEach(rejoinTableRows);
    for (const template of templates) if (!ranges.has(template)) rangeOf(template).adopt();
    if (templates.length) structureChanged(parent);
    return true;
  });
}

function adopt(range: Range): void {
  const { template } = range;
  const hadOutput = range.blocks.length > 0;
  if (!range.adopt()) {
    const problem = isNaN(countOf(template))
      ? 'is not a whole number'
      : 'is more than the elements that follow';
    fail('bad-count', `${COUNT} ${quote(attributeOf(template, COUNT))} ${problem}`);
  }
  if (range.blocks.length) structureChanged(template);
  // The bindings inside still follow the rows that were just given up.
  if (hadOutput) beforeNextRound(() => range.nodes.forEach(scan));
}

function release(range: Range, { ended }: Instance): void {
  range.instance = undefined;
  if (!ended) return;
  const remaining = range.nodes.find(isConnected);
  const leftTogether = !isConnected(range.template) && !remaining;
  if (leftTogether) return;
  if (!isBeingMorphed(remaining) && range.isCurrent) return range.clear();
  // A morph has made the nodes into other content.
  range.forget();
  range.count = undefined;
}
