import { type Data, isPlainObject } from '../../core/base/index.js';
import { parseAttribute } from '../../core/config/index.js';

/** What the user writes. */
export interface Sketch {
  markup: string;
  /** The host's properties, as JSON5. Only a link can bring these: new markup uses `be-scoped`. */
  state: string;
}

/** Throws an error that says what is wrong with the text. */
export function parseState(text: string): Data {
  const state = parseAttribute(text) ?? {};
  if (!isPlainObject(state)) throw new Error('it must be an object, such as {count: 1}');
  return state;
}
