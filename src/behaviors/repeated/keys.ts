import { isObject } from '../../core/base/index.js';
import { expectString, parsePath } from '../../core/config/index.js';
import {
  type Frame,
  evaluate,
  parseExpression,
  readPath,
  checkAndTrack,
} from '../../core/expression/index.js';
import type { Items } from './items.js';

/** The compiled option `key`, which decides which row belongs to which item. */
export interface Key {
  /**
   * The key as written, for the warning about duplicates. It is absent for `key: true`, where each
   * object is its own key and may legitimately appear twice.
   */
  text?: string;
  /** Returns the key of each item, or `undefined` if rows are matched to items by position. */
  keysOf(items: Items, frame: Frame): unknown[] | undefined;
}

const BY_IDENTITY: Key = {
  keysOf({ values, areEntries, offset }) {
    if (areEntries) return (values as [unknown, unknown][]).map(([key]) => key);
    if (!values.some(isObject)) return undefined;
    return values.map((item, index) => (isObject(item) ? item : offset + index));
  },
};

/**
 * Compiles the option `key`. The text is an expression if it starts with `$item` or `$index`, or if
 * the rows have names and the text is more than a path on the item. Otherwise it is such a path.
 */
export function compileKey(written: unknown, names: (string | undefined)[]): Key | undefined {
  if (written === undefined || written === false) return undefined;
  if (written === true) return BY_IDENTITY;
  const text = expectString(written, 'key');
  const [itemName = '$item', indexName = '$index'] = names;
  const variables = ['$item', '$index', itemName, indexName];
  const isPath = /^[\p{ID_Continue}$.-]*$/u.test(text) && !variables.includes(text.split('.')[0]!);
  if (isPath || (!names.some(Boolean) && !/^\$i(tem|ndex)\b/.test(text))) {
    const path = parsePath(text, 'key');
    return { text, keysOf: ({ values }) => values.map((item) => readPath(item, path)) };
  }
  const expression = parseExpression(text, variables);
  return {
    text,
    keysOf({ values, labels, offset }, frame) {
      const rowVariables: Record<string, unknown> = {};
      return values.map((item, position) => {
        rowVariables.$index = offset + position;
        rowVariables[indexName] = labels?.[position] ?? rowVariables.$index;
        rowVariables[itemName] = rowVariables.$item = checkAndTrack(item, itemName);
        return evaluate(expression, rowVariables, frame);
      });
    },
  };
}
