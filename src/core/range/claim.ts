import { attributeOf, isConnected, isElement, isTemplate } from '../base/dom.js';
import { fail, quote } from '../base/errors.js';
import { beforeNextRound } from '../base/scheduler.js';
import { Topic, subscribe } from '../base/topics.js';
import type { Instance } from '../registry/instance.js';
import { COUNT, structureChanged } from '../registry/mutations.js';
import { scan } from '../registry/roots.js';
import { watchForDisturbance } from './disturbance.js';
import { countOf } from './extent.js';
import { type Range, rangeOf } from './range.js';

/** Gives a behavior its template's range, with whatever output it had or the markup gives it. */
export function claimRange(instance: Instance, template: HTMLTemplateElement): Range {
  const range = rangeOf(template);
  if (range.instance) {
    fail(
      'wrong-element',
      `the template already has ${range.instance.definition.name}; nest two templates`,
    );
  }
  range.instance = instance;
  instance.onRelease(() => release(range, instance));
  instance.onRelease(
    subscribe(template, Topic.Count, () => {
      if (!range.isCurrent) instance.start();
    }),
  );
  watchForDisturbance(range);

  if (!range.isCurrent) adopt(range);
  // Anything may have happened to it while it was out of the page.
  else if (range.blocks.length && !range.isAsSent) range.restoreOrder();
  return range;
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

function release(range: Range, { ended, attribute }: Instance): void {
  range.instance = undefined;
  if (!ended) return;
  const { nodes } = range;
  const leftTogether = !isConnected(range.template) && !nodes.some(isConnected);
  if (leftTogether) return;
  // A morph has made the nodes into other content, such as the pattern element they came from.
  const isPattern = (node: Node) =>
    isElement(node) && !isTemplate(node) && attributeOf(node, attribute!) !== null;
  if (!range.isCurrent || nodes.some(isPattern)) range.forget();
  else range.clear();
}
