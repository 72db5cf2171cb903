// Chromium restores the fields of a page after `load`, and only those that are there, enabled and
// under their own names. A branch that a restored choice is about to show must be ready by then.
import { selectAll } from '../../core/dom/index.js';
import { formOf } from '../../core/controls/index.js';
import { branches } from './chain.js';
import { restore } from './parking.js';
import type { TemplateBranch } from './template-branch.js';

const POSITION_FOLLOWING = 4;
const NAMED_FIELD = 'input[name],select[name],textarea[name]';
const RUNS_OR_LOADS = 'script,iframe,object,link,[src]';

/** The registry has the controls hidden again when the restoration is over. */
export function prepareForRestoration(page: Document): void {
  // The collection is live, and so comes to include the templates in each new copy.
  for (const template of page.getElementsByTagName('template'))
    if (mayHaveHadFields(template))
      (branches.get(template) as TemplateBranch | undefined)?.insertHiddenCopy();
  restore([page], true);
}

/**
 * Returns whether the template has fields that can be added without misleading the browser, which
 * knows a field by its name, and a form by the names of its first two fields. Content that would run
 * or load something must wait for its condition.
 */
function mayHaveHadFields(template: HTMLTemplateElement): boolean {
  const form = formOf(template);
  const names = selectAll([template.content], NAMED_FIELD).map(nameOf);
  const others = selectAll([form ?? template.ownerDocument], NAMED_FIELD);
  const isAfterSecond = others[1]?.compareDocumentPosition(template) === POSITION_FOLLOWING;
  return (
    names.length > 0 &&
    !template.content.querySelector(RUNS_OR_LOADS) &&
    (!form || isAfterSecond) &&
    !others.some((one) => names.includes(nameOf(one)))
  );
}

function nameOf(field: Element): string {
  return (field as HTMLInputElement).name;
}
