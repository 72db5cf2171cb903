import Alpine from '/node_modules/alpinejs/dist/module.esm.min.js';
import { offer } from '../harness.js';
import { steps } from '../nested/steps.js';

Alpine.start();
offer(() => steps(Alpine.$data(document.querySelector('main'))));
