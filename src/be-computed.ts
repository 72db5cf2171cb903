import type { Definition } from './core/registry/index.js';
import { computed } from './behaviors/computed/computed.js';
import { define } from './core/define.js';

const definition: Definition = define(computed);

export default definition;
