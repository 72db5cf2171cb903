import sprae from '/node_modules/sprae/dist/sprae.js';
import { offer } from './harness.js';
import { operationsOn } from './state.js';

offer(operationsOn(sprae(document.querySelector('table'), { rows: [], selected: 0 })));
