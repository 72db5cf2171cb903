import type { Definition } from './core/behavior/index.js';
import { consensual } from './behaviors/consensual/consensual.js';
import { define } from './core/define.js';

const definition: Definition = define(consensual);

export default definition;
