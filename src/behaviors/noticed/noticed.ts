import type { BuiltIn } from '../../core/registry/index.js';
import { type Connect, compileTriggers, prepareTriggers } from '../../core/actions/index.js';
import { expand } from './short-form.js';

export const noticed: BuiltIn<Connect> = {
  name: 'be-noticed',
  expand,
  compile: (value) => prepareTriggers(compileTriggers(value, noticed.name)),
  prepareCell: (_, connectTriggers) => connectTriggers,
  connect(instance, connectTriggers) {
    instance.onRelease(connectTriggers(instance.element));
  },
};
