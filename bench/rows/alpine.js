import Alpine from '/node_modules/alpinejs/dist/module.esm.min.js';
import { offer } from './harness.js';
import { operationsOn } from './state.js';

Alpine.data('table', () => ({ rows: [], selected: 0 }));
Alpine.start();
offer(operationsOn(Alpine.$data(document.querySelector('table'))));
