import { inBrowser, shared } from './core/base/shared.js';
import { activateOpenRoots } from './core/registry/open-roots.js';

if (inBrowser) shared('auto-shadow', activateOpenRoots);
