import type { Definition } from './core/behavior/index.js';
import { repeated } from './behaviors/repeated/repeated.js';
import { define } from './core/define.js';

const definition: Definition = define(repeated);

export default definition;
