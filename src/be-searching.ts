import type { Definition } from './core/registry/index.js';
import { searching } from './behaviors/searching/searching.js';
import { define } from './core/define.js';

const definition: Definition = define(searching);

export default definition;
