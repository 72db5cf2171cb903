// be-noticed runs actions in response to an element's events. `core/actions` does the work.
import { withConnect } from '../../core/registry/index.js';
import { Handler, type Trigger, compileTriggers } from '../../core/actions/index.js';
import { expand } from './short-form.js';

const NAME = 'be-noticed';

export const noticed = withConnect<Trigger[]>({
  name: NAME,
  expand,
  compile: (value) => compileTriggers(value, NAME),
  startDirectly: (site, plan, triggers) =>
    triggers.map((trigger) => new Handler(site, plan, trigger).start()),
});
