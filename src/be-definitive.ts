import type { Definition } from './core/behavior/index.js';
import { definitive } from './behaviors/definitive/definitive.js';
import { define } from './core/define.js';

const definition: Definition = define(definitive);

export default definition;
