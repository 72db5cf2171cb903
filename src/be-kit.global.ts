import * as library from './be-kit.js';
import { inBrowser } from './core/base/index.js';

declare global {
  /** The exports of be-kit, as `be-kit.global.js` sets them. */
  var beKit: typeof library;
}

// The first copy of the library on a page runs the behaviors, so a later copy leaves `beKit` alone.
if (inBrowser && !Object.hasOwn(globalThis, 'beKit')) globalThis.beKit = library;
