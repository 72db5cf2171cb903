import type { Definition } from './core/behavior/index.js';
import { persistent } from './behaviors/persistent/persistent.js';
import { define } from './core/define.js';

const definition: Definition = define(persistent);

export default definition;
