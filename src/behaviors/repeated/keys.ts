import { isObject } from '../../core/base/index.js';
import type { Site } from '../../core/ownership/index.js';
import { expectString, parsePath } from '../../core/config/index.js';
import { evaluate, parseExpression, readPath, admitAndTrack } from '../../core/expression/index.js';
import { PlainFrame } from '../../core/resolver/index.js';
import type { Items } from './items.js';

/** How a list tells its items apart. */
export interface Key {
  /** As written. Absent when each object is its own key, and so may well come twice. */
  text?: string;
  /** `undefined` when the rows go by position. */
  keysOf(items: Items, site: Site): unknown[] | undefined;
}

const BY_IDENTITY: Key = {
  keysOf({ values, areEntries, offset }) {
    if (areEntries) return (values as [unknown, unknown][]).map(([key]) => key);
    if (!values.some(isObject)) return undefined;
    return values.map((item, index) => (isObject(item) ? item : offset + index));
  },
};

/** In a list whose rows have names, a key may be an expression. Any other is a path on the item. */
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
    keysOf({ values, labels, offset }, site) {
      const frame = new PlainFrame(site);
      const row: Record<string, unknown> = {};
      return values.map((item, position) => {
        row.$index = offset + position;
        row[indexName] = labels?.[position] ?? row.$index;
        row[itemName] = row.$item = admitAndTrack(item, itemName);
        return evaluate(expression, row, frame);
      });
    },
  };
}
