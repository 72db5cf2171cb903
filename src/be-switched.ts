import { switched } from './behaviors/switched/switched.js';
import { define } from './core/registry/define.js';
import type { Definition } from './core/registry/definition.js';

const definition: Definition = define(switched);

export default definition;
