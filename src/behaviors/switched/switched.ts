import { isTemplate, tagOf } from '../../core/base/dom.js';
import { fail } from '../../core/base/errors.js';
import { claimRange } from '../../core/range/claim.js';
import { hasArrived } from '../../core/range/extent.js';
import { replaceByTemplate } from '../../core/range/templates.js';
import type { BuiltIn } from '../../core/registry/instance.js';
import { Branch } from './branch.js';
import { branches, updateChain } from './chain.js';
import { type Options, compile } from './options.js';

export const switched: BuiltIn<Options> = {
  name: 'be-switched',
  compile,
  isReady: hasArrived,
  needsTemplate: (element) => tagOf(element) === 'template',

  connect(instance, options) {
    const { element } = instance;
    if (tagOf(element) !== 'template') fail('wrong-element', 'it belongs on a <template>');
    if (!isTemplate(element)) {
      replaceByTemplate(element, instance.attribute);
      return;
    }
    const branch = new Branch(instance, claimRange(instance, element), options);
    branches.set(element, branch);
    instance.onRelease(() => {
      branches.delete(element);
      // The branch after it now depends on another, or on none.
      if (instance.ended) branch.follower?.instance.requestUpdate();
    });
    instance.onUpdate(() => updateChain(branch));
  },
};
