import type { Definition } from './core/behavior/index.js';
import { searching } from './behaviors/searching/searching.js';
import { define } from './core/define.js';

const definition: Definition = define(searching);

export default definition;
