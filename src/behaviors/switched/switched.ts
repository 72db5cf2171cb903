import { attributeOf, isTemplate, native, tagOf } from '../../core/dom/index.js';
import {
  type BuiltIn,
  COUNT,
  type Controller,
  forwardOptions,
  plansOf,
  rulesAt,
  scan,
} from '../../core/registry/index.js';
import { isOutputParsed, replaceByTemplate } from '../../core/range/index.js';
import { isFromServer } from './branch.js';
import { branches, fadeWithOuter, updateChain } from './chain.js';
import { ElementBranch } from './element-branch.js';
import { type Options, compile, expand } from './options.js';
import { TemplateBranch } from './template-branch.js';

export const switched: BuiltIn<Options> = {
  name: 'be-switched',
  expand,
  compile,
  isReady: isOutputParsed,
  needsTemplate: (element) => tagOf(element) === 'template',

  connect(controller, options) {
    const { element } = controller;
    if (!isTemplate(element) && (tagOf(element) === 'template' || options.minMem || options.isLazy))
      return becomeTemplate(controller, options);
    const branch = isTemplate(element)
      ? new TemplateBranch(controller, element, options)
      : new ElementBranch(controller, options);
    branches.set(element, branch);
    controller.onRelease(() => {
      branches.delete(element);
      // The branch after it now depends on another, or on none.
      if (controller.hasEnded) branch.follower?.controller.requestUpdate();
    });
    controller.onUpdate(() => updateChain(branch));
    controller.onPause = (outer) => fadeWithOuter(branch, outer);
  },
};

/** Content that is made afresh, or late, needs a template to be made from. */
function becomeTemplate({ element, context, plan }: Controller, { isLazy }: Options): void {
  const { attribute, definition } = plan;
  const isOwn = tagOf(element) !== 'template';
  const isPattern = plansOf(element, rulesAt(element)).some(
    (other) => other.definition !== definition && other.definition.needsTemplate?.(element),
  );
  // Then the condition is for each of its copies.
  if (isOwn && isPattern) return;
  const template = replaceByTemplate(element, attribute);
  if (isOwn) native(template.content.firstElementChild!).removeAttribute('hidden');
  if (isOwn && !isLazy && isFromServer(context) && attributeOf(element, 'hidden') === null) {
    // What the server sent stays until the condition has a value.
    if (attribute) native(element).removeAttribute(attribute);
    template.setAttribute(COUNT, '1');
    template.after(element);
  }
  forwardOptions(element, template, definition.name);
  // The next branch of its chain looks for it in this same round.
  scan(template);
}
