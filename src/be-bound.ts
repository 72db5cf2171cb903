import type { Definition } from './core/behavior/index.js';
import { bound } from './behaviors/bound/bound.js';
import { define } from './core/define.js';

const definition: Definition = define(bound);

export default definition;
