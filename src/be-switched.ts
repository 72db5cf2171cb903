import type { Definition } from './core/behavior/index.js';
import { switched } from './behaviors/switched/switched.js';
import { define } from './core/define.js';

const definition: Definition = define(switched);

export default definition;
