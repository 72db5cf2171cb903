import { attributeOf, isElement, isUnoverriddenBuiltIn } from '../../core/dom/index.js';
import { PAGE_TOPICS, Topic, subscribe } from '../../core/messages/index.js';
import { type Site, siteOf } from '../../core/ownership/index.js';
import {
  Binding,
  bindingFromAttributes,
  findSource,
  createWriteOutput,
} from '../../core/resolver/index.js';
import { writeNatural } from '../../core/writer/index.js';
import type { Controller } from '../../core/registry/index.js';

const ITEMPROP_OUTPUT = createWriteOutput(function (element, value) {
  const source = this.valuePlan.sources[0]!;
  const owner = findSource(this, source);
  // A name such as `title` or `id` may resolve to a built-in property of the host. Every element
  // has those, and they are not the item's data, so they are not written.
  if (!isElement(owner) || !isUnoverriddenBuiltIn(owner, source.path![0]!))
    writeNatural(element, value);
}, true);

/**
 * Keeps one binding for each `itemprop` element. The registry does not know these elements, since
 * they need no `be-*` attribute, so this class moves, refreshes and releases their bindings.
 */
export class Members {
  private readonly members = new Map<Element, { name: string; binding?: Binding }>();

  constructor(private readonly controller: Controller) {
    controller.onRelease(() => this.set([]));
    controller.onMove(() => controller.requestUpdate());
    controller.onRelease(
      subscribe(PAGE_TOPICS, Topic.Refresh, (isInside: (node: Node) => boolean) => {
        for (const [element, { binding }] of this.members)
          if (isInside(element)) binding?.refresh();
      }),
    );
  }

  set(elements: Element[]): void {
    const { controller, members } = this;
    const names = new Map(elements.map((element) => [element, attributeOf(element, 'itemprop')!]));
    const known = new Map<Node, Site>();
    for (const [element, { name, binding }] of members) {
      if (names.get(element) === name) {
        names.delete(element);
        binding?.moveTo(siteOf(element, known));
      } else {
        members.delete(element);
        binding?.release();
      }
    }
    for (const [element, name] of names) {
      const site = siteOf(element, known);
      members.set(element, { name });
      controller.guard(() => {
        const binding = new Binding(
          site,
          controller.plan,
          bindingFromAttributes(site, ['itemprop']),
          ITEMPROP_OUTPUT,
        );
        members.set(element, { name, binding });
      });
    }
  }
}
