import { scopeOf, settled } from '/dist/be-kit.min.js';
import { offer } from '../harness.js';
import { steps } from './steps.js';

await settled();
offer(() => steps(scopeOf(document.querySelector('main'))));
