import { isParsed, rootOf } from '../../core/base/dom.js';
import { fail } from '../../core/base/errors.js';
import { stopAll } from '../../core/base/topics.js';
import { expectString } from '../../core/config/options.js';
import { watchGroupOf } from '../../core/controls/group-hearing.js';
import { Change, watchControl, watchRestoration } from '../../core/controls/hearing.js';
import {
  editEventsOf,
  formOf,
  holderOf,
  isNativeControl,
  isRadio,
  kindOf,
} from '../../core/controls/kinds.js';
import type { BuiltIn, Instance } from '../../core/registry/instance.js';
import { bareBinding } from '../../core/resolver/bare.js';
import { type Binding, From, compileBinding } from '../../core/resolver/compile.js';
import { Clash, findClash } from './clashes.js';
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
      hear(instance, control, new TwoWay(instance, control, binding, clash === Clash.Unset));
  },
};

export function checkBindable(element: Element): void {
  if (!kindOf(element))
    fail(
      'wrong-element',
      'it belongs on a form control or a custom element, or needs contenteditable',
    );
}

function hear(instance: Instance, control: Element, twoWay: TwoWay): void {
  // Capturing comes first, so other listeners find the host up to date. But a custom element
  // may learn of the edit from the same event, further in.
  for (const type of new Set([...editEventsOf(control), 'value-changed']))
    instance.listen(control, type, () => twoWay.onEdit(), { capture: isNativeControl(control) });
  instance.onRelease(watchControl(control, (change) => twoWay.onChange(change)));

  const onGroupChange = (cause: Event | Change) => {
    if (isRadio(control) && cause !== Change.Retouched)
      twoWay.onChange(cause === Change.Reshaped ? cause : Change.Stirred);
  };
  instance.follow(
    () => formOf(control) ?? rootOf(control),
    () =>
      stopAll([
        watchRestoration(control, () => twoWay.checkLater()),
        watchGroupOf(control, onGroupChange),
      ]),
  );
}
