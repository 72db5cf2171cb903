import { attributeOf, isElement, isLeftToPlatform } from '../../core/dom/index.js';
import { CHANNEL, Topic, subscribe } from '../../core/messages/index.js';
import type { Source } from '../../core/expression/index.js';
import { bareBinding, findSource } from '../../core/resolver/index.js';
import { writeNatural } from '../../core/writer/index.js';
import { type BuiltIn, Instance } from '../../core/registry/index.js';

const member: BuiltIn<unknown> = {
  name: 'be-sharing',
  connect(instance) {
    const binding = bareBinding(instance.element, ['itemprop']);
    const source = binding.expression as Source;
    const write = (element: Element, value: unknown) => {
      // Every element has a `title` and an `id`, which are not the item's.
      const owner = findSource(element, source);
      if (!isElement(owner) || !isLeftToPlatform(owner, source.path![0]!))
        writeNatural(element, value);
    };
    instance.show({ binding, write });
  },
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
