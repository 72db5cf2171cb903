import { isControl, isCustom, isParsed, rootOf, tagOf } from '../../core/base/dom.js';
import { fail } from '../../core/base/errors.js';
import { stopAll } from '../../core/base/topics.js';
import { expectString } from '../../core/config/options.js';
import type { BuiltIn, Instance } from '../../core/registry/instance.js';
import { bareBinding } from '../../core/resolver/bare.js';
import {
  EDIT_EVENTS,
  watchContent,
  watchRadioGroup,
  watchRestoration,
} from '../../core/resolver/changes.js';
import { type Binding, From, compileBinding } from '../../core/resolver/compile.js';
import { isRadio, naturalProperty } from '../../core/resolver/natural.js';
import { watch } from '../../core/resolver/watch.js';
import { respectEditing } from '../../core/writer/controls.js';
import { TwoWay } from './two-way.js';

export const bound: BuiltIn<Binding | null> = {
  name: 'be-bound',
  acceptsText: true,
  isReady: isParsed,

  compile(value) {
    if (value === undefined) return null;
    const binding = compileBinding(expectString(value, 'the value'));
    const isWritable =
      binding.from === From.Host || (binding.from === From.Row && binding.path!.length > 1);
    if (!isWritable || binding.conversions.length)
      fail('bad-binding', 'it needs a path on the host or on $item');
    return binding;
  },

  connect(instance, binding) {
    const { element } = instance;
    if (!isControl(element) && !isCustom(element))
      fail('wrong-element', 'it belongs on a form control or a custom element');
    watchControl(instance, new TwoWay(instance, binding ?? bareBinding(element, ['name', 'id'])));
  },
};

function watchControl(instance: Instance, { sendNow, sendLater, showAgain }: TwoWay): void {
  const { element } = instance;
  respectEditing(instance);
  // Capturing comes first, so other listeners find the host up to date. But a custom element
  // may learn of the edit from the same event, further in.
  for (const type of [...EDIT_EVENTS, 'value-changed'])
    instance.listen(element, type, sendNow, { capture: !isCustom(element) });
  instance.onRelease(
    watch(element, naturalProperty(element), isRadio(element) ? sendLater : sendNow),
  );
  if (tagOf(element) === 'select') instance.onRelease(watchContent(element, showAgain));
  const onGroupChange = (cause: unknown) => (cause === null ? showAgain() : sendLater());
  instance.follow(rootOf, () =>
    stopAll([
      watchRestoration(element, sendLater),
      ...(isRadio(element) ? [watchRadioGroup(element, onGroupChange)] : []),
    ]),
  );
}
