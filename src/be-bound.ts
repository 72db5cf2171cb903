import { bound } from './behaviors/bound/bound.js';
import { define } from './core/registry/define.js';
import type { Definition } from './core/registry/definition.js';

const definition: Definition = define(bound);

export default definition;
