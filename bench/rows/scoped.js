import { scopeOf } from '/dist/be-kit.js';
import { offer } from './harness.js';
import { operationsOn } from './state.js';

offer(operationsOn(scopeOf(document.querySelector('table'))));
