import type { Definition } from './core/behavior/index.js';
import { computed } from './behaviors/computed/computed.js';
import { define } from './core/define.js';

const definition: Definition = define(computed);

export default definition;
