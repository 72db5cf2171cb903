import type { Definition } from './core/behavior/index.js';
import { observant } from './behaviors/observant/observant.js';
import { define } from './core/define.js';

const definition: Definition = define(observant);

export default definition;
