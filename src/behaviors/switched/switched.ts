// This folder implements be-switched, which shows content while a condition holds. A branch is one
// element or template with the attribute, and a chain is a branch together with the `else` branches
// that follow it. Hidden content stays in the DOM, unless `minMem` is set.
import { attributeOf, isTemplate, native, tagOf } from '../../core/dom/index.js';
import { PAGE_TOPICS, Topic, subscribe } from '../../core/messages/index.js';
import {
  type BuiltIn,
  COUNT,
  type Controller,
  forwardOptions,
  plansOf,
  rulesAt,
  scan,
} from '../../core/registry/index.js';
import { isFromServer, isOutputParsed, replaceByTemplate } from '../../core/range/index.js';
import { branches, fadeWithOuter, updateChain } from './chain.js';
import { ElementBranch } from './element-branch.js';
import { type Options, compile, expand } from './options.js';
import { prepareForRestoration } from './restoration.js';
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
      // The following `else` branch now belongs to another chain, or to no chain.
      if (controller.hasEnded) branch.nextInChain?.controller.requestUpdate();
    });
    controller.onUpdate(() => updateChain(branch));
    controller.onPause = (outer) => fadeWithOuter(branch, outer);
  },
};

subscribe(PAGE_TOPICS, Topic.Restoring, prepareForRestoration);

/**
 * Replaces the element by a `<template>` to clone the content from. `minMem` needs a template to
 * create the content again, and `lazyDisplay` needs one to create the content later.
 */
function becomeTemplate({ element, context, plan }: Controller, { isLazy }: Options): void {
  const { attribute, definition } = plan;
  const isOrdinaryElement = tagOf(element) !== 'template';
  const isPattern = plansOf(element, rulesAt(element)).some(
    (other) => other.definition !== definition && other.definition.needsTemplate?.(element),
  );
  // Another behavior will turn the element into a template, and the condition applies to each copy.
  if (isOrdinaryElement && isPattern) return;
  const template = replaceByTemplate(element, attribute);
  if (isOrdinaryElement) native(template.content.firstElementChild!).removeAttribute('hidden');
  if (
    isOrdinaryElement &&
    !isLazy &&
    isFromServer(context) &&
    attributeOf(element, 'hidden') === null
  ) {
    // The server-rendered element stays as the template's output until the condition has a value.
    if (attribute) native(element).removeAttribute(attribute);
    template.setAttribute(COUNT, '1');
    template.after(element);
  }
  forwardOptions(element, template, definition.name);
  // The template is scanned at once, because a following `else` looks for it in this same round.
  scan(template);
}
