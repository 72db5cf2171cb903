import './core/define.js';
import { inBrowser, shared } from './core/base/index.js';
import { activateOpenRoots } from './core/registry/index.js';

if (inBrowser) shared('auto-shadow', activateOpenRoots);
