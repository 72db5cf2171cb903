import { type Connect, prepareTriggers } from '../core/actions/connect.js';
import { compileTriggers } from '../core/actions/triggers.js';
import type { BuiltIn } from '../core/registry/instance.js';

export const noticed: BuiltIn<Connect> = {
  name: 'be-noticed',
  compile: (value) => prepareTriggers(compileTriggers(value, noticed.name)),
  connect(instance, connectTriggers) {
    instance.onRelease(connectTriggers(instance.element));
  },
};
