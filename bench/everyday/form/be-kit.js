import { offer } from '../harness.js';
import { steps } from './steps.js';

const loadBeKit = () => import('/dist/be-kit.min.js');

offer(() => steps(loadBeKit));
