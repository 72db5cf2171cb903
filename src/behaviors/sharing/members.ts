import { attributeOf } from '../../core/dom/index.js';
import { CHANNEL, Topic, subscribe } from '../../core/messages/index.js';
import { bareBinding } from '../../core/resolver/index.js';
import { writeNatural } from '../../core/writer/index.js';
import { type BuiltIn, Instance } from '../../core/registry/index.js';

const member: BuiltIn<unknown> = {
  name: 'be-sharing',
  connect: (instance) => instance.show(bareBinding(instance.element, ['itemprop']), writeNatural),
};

/** An instance for each `itemprop`. They have no attribute of ours, so this stands in for the registry. */
export class Members {
  private readonly instances = new Map<Element, Instance>();

  constructor(owner: Instance) {
    owner.onRelease(() => this.set([]));
    owner.onRelocation(() => owner.requestUpdate());
    owner.onRelease(
      subscribe(CHANNEL, Topic.Refresh, (isInside: (node: Node) => boolean) => {
        for (const [element, instance] of this.instances) if (isInside(element)) instance.refresh();
      }),
    );
  }

  set(elements: Element[]): void {
    const names = new Map(elements.map((element) => [element, attributeOf(element, 'itemprop')!]));
    for (const [element, instance] of this.instances) {
      if (names.get(element) === instance.text) {
        names.delete(element);
        instance.relocate();
      } else {
        this.instances.delete(element);
        instance.release();
      }
    }
    for (const [element, name] of names) {
      const instance = new Instance(element, member);
      instance.text = name;
      this.instances.set(element, instance);
      instance.start();
    }
  }
}
