import { isParsed } from '../../core/dom/index.js';
import { fail } from '../../core/messages/index.js';
import { holderOf, kindOf } from '../../core/controls/index.js';
import { checkNotScript } from '../../core/writer/index.js';
import type { BuiltIn } from '../../core/registry/index.js';
import { Clash, findClash } from './clashes.js';
import { hear } from './hear.js';
import { isCheckbox } from './lists.js';
import { hearMorphs } from './morphs.js';
import { type Options, bindingOfBare, compile, expand } from './options.js';
import { TwoWay } from './two-way.js';

export const bound: BuiltIn<Options> = {
  name: 'be-bound',
  expand,
  compile,
  isReady: isParsed,
  // Other behaviors may give the control its `value` or its bounds.
  runsLast: true,

  connect(instance, options) {
    const { element } = instance;
    checkBindable(element, options);
    const control = options.prop ? element : holderOf(element);
    const binding = options.binding ?? bindingOfBare(control);
    const clash = findClash(instance, binding, !options.binding);
    if (clash === Clash.Unusable) return;
    // Boxes may share a list, where one's late edit would undo another's.
    const debounce = isCheckbox(control) ? undefined : options.debounce;
    const settings = { ...options, binding, debounce, isBare: !options.binding };
    const twoWay = new TwoWay(instance, control, settings, clash === Clash.Unset);
    hearMorphs(instance, twoWay);
    hear(instance, twoWay);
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
