import type { Definition } from './core/behavior/index.js';
import { noticed } from './behaviors/noticed/noticed.js';
import { define } from './core/define.js';

const definition: Definition = define(noticed);

export default definition;
