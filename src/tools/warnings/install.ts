// The build adds this module to the library's entries in dist/dev. Nothing else imports it.
import { inBrowser, shared } from '../../core/base/index.js';
import { CHANNEL, Topic, subscribe } from '../../core/messages/index.js';
import type { Instance } from '../../core/registry/index.js';
import { reviewAttributesLater } from './attributes.js';
import { noteValueWrite } from './custom-values.js';
import { explain } from './explain.js';
import { reviewOptions } from './options.js';
import { noteLocated, noteRead, reviewSourcesLater } from './sources.js';

if (inBrowser) {
  shared('warnings', () => [
    subscribe(CHANNEL, Topic.Configured, (instance: Instance) => {
      reviewOptions(instance);
      reviewSourcesLater(instance);
    }),
    subscribe(CHANNEL, Topic.Structure, reviewAttributesLater),
    subscribe(CHANNEL, Topic.Read, noteRead),
    subscribe(CHANNEL, Topic.Located, noteLocated),
    subscribe(CHANNEL, Topic.ValueWrite, noteValueWrite),
    subscribe(CHANNEL, Topic.Reporting, explain),
  ]);
}
