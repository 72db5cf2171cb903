import { observant } from './behaviors/observant/observant.js';
import { define } from './core/registry/define.js';
import type { Definition } from './core/registry/definition.js';

const definition: Definition = define(observant);

export default definition;
