import { isParsed } from '../../core/base/dom.js';
import { fail } from '../../core/base/errors.js';
import { expectString } from '../../core/config/options.js';
import { holderOf, kindOf } from '../../core/controls/kinds.js';
import type { BuiltIn } from '../../core/registry/instance.js';
import { bareBinding } from '../../core/resolver/bare.js';
import { type Binding, From, compileBinding } from '../../core/resolver/compile.js';
import { checkNotScript } from '../../core/writer/safety.js';
import { Clash, findClash } from './clashes.js';
import { hear } from './hear.js';
import { TwoWay } from './two-way.js';

export const bound: BuiltIn<Binding | null> = {
  name: 'be-bound',
  acceptsText: true,
  isReady: isParsed,
  // Other behaviors may give the control its `value` or its bounds.
  runsLast: true,

  compile(value) {
    if (value === undefined) return null;
    const binding = compileBinding(expectString(value, 'the value'));
    const isWritable =
      binding.from === From.Host || (binding.from === From.Row && binding.path!.length > 1);
    if (!isWritable || binding.conversions.length)
      fail('bad-binding', 'it needs a path on the host or on $item');
    return binding;
  },

  connect(instance, written) {
    checkBindable(instance.element);
    const control = holderOf(instance.element);
    const binding = written ?? bareBinding(control, ['name', 'id']);
    const clash = findClash(instance, binding, !written);
    if (clash !== Clash.Unusable)
      hear(instance, new TwoWay(instance, control, binding, clash === Clash.Unset));
  },
};

export function checkBindable(element: Element): void {
  checkNotScript(element);
  if (!kindOf(element))
    fail(
      'wrong-element',
      'it belongs on a form control or a custom element, or needs contenteditable',
    );
}
