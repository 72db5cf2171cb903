import { isParsed } from '../../core/dom/index.js';
import { fail } from '../../core/messages/index.js';
import { siteOf } from '../../core/ownership/index.js';
import { stateElementOf, kindOf } from '../../core/controls/index.js';
import { checkNotScript } from '../../core/writer/index.js';
import type { BuiltIn } from '../../core/registry/index.js';
import { Clash, findClash } from './clashes.js';
import { listenForEdits } from './edits.js';
import { isCheckbox } from './lists.js';
import { watchMorphs } from './morphs.js';
import { type Options, bindingOfBare, compile, expand } from './options.js';
import { TwoWay } from './two-way.js';

export const bound: BuiltIn<Options> = {
  name: 'be-bound',
  expand,
  compile,
  isReady: isParsed,
  // Other behaviors may give the control its `value` or its bounds.
  runsLast: true,

  connect(controller, options) {
    const { element } = controller;
    checkBindable(element, options);
    const control = options.prop ? element : stateElementOf(element);
    const binding =
      options.binding ?? bindingOfBare(control === element ? controller : siteOf(control));
    const clash = findClash(controller, binding, !options.binding);
    if (clash === Clash.Unusable) return;
    // Boxes may share a list, where one's late edit would undo another's.
    const debounce = isCheckbox(control) ? undefined : options.debounce;
    const settings = { ...options, binding, debounce, isBare: !options.binding };
    const twoWay = new TwoWay(controller, control, settings, clash === Clash.Unset);
    watchMorphs(controller, twoWay);
    listenForEdits(controller, twoWay);
  },
};

export function checkBindable(element: Element, { prop }: Options): void {
  checkNotScript(element);
  if (!prop && !kindOf(element))
    fail(
      'wrong-element',
      'it belongs on a form control or a custom element, or needs contenteditable or prop',
    );
}
