import { consensual } from './behaviors/consensual/consensual.js';
import { define } from './core/registry/define.js';
import type { Definition } from './core/registry/definition.js';

const definition: Definition = define(consensual);

export default definition;
