import * as library from './be-kit.js';
import { inBrowser } from './core/base/index.js';

declare global {
  /** The exports of be-kit, as `be-kit.global.js` sets them. */
  var beKit: typeof library;
}

// The first copy on a page runs the behaviors, so a later one leaves it the name.
if (inBrowser && !Object.hasOwn(globalThis, 'beKit')) globalThis.beKit = library;
