import { offer } from '../harness.js';
import { steps } from './steps.js';

async function loadAlpine() {
  const { default: Alpine } = await import('/node_modules/alpinejs/dist/module.esm.min.js');
  Alpine.start();
}

offer(() => steps(loadAlpine));
