import { definitive } from './behaviors/definitive/definitive.js';
import { define } from './core/registry/define.js';
import type { Definition } from './core/registry/definition.js';

const definition: Definition = define(definitive);

export default definition;
