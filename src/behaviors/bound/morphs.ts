// A morph puts each control back to the server's value, which in a scope is no edit.
import { ownAttributeOf } from '../../core/dom/index.js';
import { Topic, subscribe } from '../../core/messages/index.js';
import { scopeAround } from '../../core/ownership/index.js';
import { readControl } from '../../core/controls/index.js';
import type { Instance } from '../../core/registry/index.js';
import { isCheckbox } from './lists.js';
import { slotOf } from './slot.js';
import type { TwoWay } from './two-way.js';

export function hearMorphs(instance: Instance, twoWay: TwoWay): void {
  const { control, options } = twoWay;
  const nameOf = () => options.isBare && (ownAttributeOf(control, 'name') ?? control.id);
  const name = nameOf();
  if (twoWay.mayWait && !isCheckbox(control)) {
    // The morph may wipe the control before anyone hears of it.
    const noteDraft = () => {
      if (twoWay.hasStarted && scopeAround(control))
        twoWay.draft = { ...slotOf(twoWay.place), entered: readControl(control) };
    };
    instance.listen(control, 'input', noteDraft, { capture: true });
  }
  const onMorph = () => {
    twoWay.isMorphed = true;
    instance.guard(() => twoWay.sendDraft());
    // The morph may have made it into another field.
    if (nameOf() === name) twoWay.showAgain();
    else instance.start();
  };
  instance.onRelease(subscribe(instance.element, Topic.Morphed, onMorph));
}
