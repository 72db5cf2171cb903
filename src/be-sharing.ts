import type { Definition } from './core/behavior/index.js';
import { sharing } from './behaviors/sharing/sharing.js';
import { define } from './core/define.js';

const definition: Definition = define(sharing);

export default definition;
