import { noticed } from './behaviors/noticed.js';
import { define } from './core/registry/define.js';
import type { Definition } from './core/registry/definition.js';

const definition: Definition = define(noticed);

export default definition;
