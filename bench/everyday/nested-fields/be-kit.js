import { scopeOf, settled } from '/dist/be-kit.min.js';
import { offer } from '../harness.js';
import { steps } from '../nested/steps.js';

await settled();
offer(() => steps(scopeOf(document.querySelector('main'))));
