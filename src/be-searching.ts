import { searching } from './behaviors/searching/searching.js';
import { define } from './core/registry/define.js';
import type { Definition } from './core/registry/definition.js';

const definition: Definition = define(searching);

export default definition;
