import { repeated } from './behaviors/repeated/repeated.js';
import { define } from './core/registry/define.js';
import type { Definition } from './core/registry/definition.js';

const definition: Definition = define(repeated);

export default definition;
