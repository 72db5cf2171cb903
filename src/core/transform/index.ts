// Rules from selectors to values, for be-repeated and be-definitive. They are worked out once per
// pattern, so that a copy costs only its writes.
export { paint, repaint } from './paint.js';
export { type Transform, compileTransform } from './transform.js';
export { DEFINED_HOST, type Slot, View, findTargets, rematch, setTargets } from './view.js';
