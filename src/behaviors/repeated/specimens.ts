import { shared } from '../../core/base/index.js';
import { Connection, Reading } from '../../core/resolver/index.js';
import { ActionFrame } from '../../core/actions/index.js';
import { Cell } from './cells.js';
import { Row } from './row.js';

/**
 * When the last object of a class is collected, V8 drops the optimized code that handles such
 * objects. One blank of each keeps a list that has been emptied from starting cold again.
 */
export function keepSpecimens(): void {
  const blank = { request: {} } as never;
  shared('specimens', () => [
    new Row(blank),
    new Cell(blank, blank, blank, blank),
    new Connection(blank, blank),
    new Reading(blank, blank),
    new ActionFrame(blank, blank, blank),
  ]);
}
