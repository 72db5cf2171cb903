import type { Definition } from './core/behavior/index.js';
import { scoped } from './behaviors/scoped/scoped.js';
import { define } from './core/define.js';

const definition: Definition = define(scoped);

export default definition;
