import type { Data } from '../../core/base/index.js';
import { fail } from '../../core/messages/index.js';
import {
  MAIN,
  expectObject,
  optionalString,
  parsePath,
  toOptions,
  unquote,
} from '../../core/config/index.js';
import { parseName } from '../../core/expression/index.js';
import { compileBinding, compileOption } from '../../core/resolver/index.js';
import { compileTransform } from '../../core/transform/index.js';
import { compileKey } from './keys.js';

export type Options = ReturnType<typeof compile>;

/** Matches `item of` or `(item, index) of`. As in Alpine, `in` may be written for `of`. */
const ROW_NAMES =
  /^(?:([^\s(),]+)\s|\(([^(),]+)(?:,([^(),]+))?\))\s*(?:of|in)(?![\p{ID_Continue}$])\s*/u;

/** Turns a short form such as `t of todos, key: t.id` into the options of the JSON form. */
export function expand(text: string): Data {
  const { [MAIN]: main, ...options } = toOptions(text, /^(list|key|[lu]Bound)$/);
  // `key` is usually an expression, but may also be `true`, `false` or a quoted path.
  const { key } = options;
  if (typeof key === 'string')
    options.key = /^(true|false)$/.test(key) ? key === 'true' : (unquote(key) ?? key);
  if (typeof main !== 'string') return options;
  const [head = '', lone, item = lone, index] = ROW_NAMES.exec(main) ?? [];
  return {
    list: main.slice(head.length),
    ...(item && { as: item.trim() }),
    ...(index && { indexAs: index.trim() }),
    key: true,
    ...options,
  };
}

export function compile(value: unknown) {
  const options = expectObject(value);
  const optionalPath = (name: string) =>
    options[name] === undefined ? undefined : parsePath(options[name], name);
  const pathOnOuterItem = optionalPath('nestedLoopProp');
  const render = optionalPath('render');
  if (render && options.transform) fail('bad-option', 'give render or transform, not both');
  const names = [optionalName(options, 'as'), optionalName(options, 'indexAs')];
  return {
    // The list may be absent, because a script can supply it later through `enhance`.
    list: pathOnOuterItem
      ? compileBinding({ vft: ['$item', ...pathOnOuterItem].join('.') })
      : compileOption(options, 'list'),
    names: names.some(Boolean) ? names : undefined,
    lBound: compileOption(options, 'lBound'),
    uBound: compileOption(options, 'uBound'),
    key: compileKey(options.key, names),
    transform: compileTransform(options.transform, 'be-repeated'),
    render,
    deferRendering: !!options.deferRendering,
    transition: !!options.transition,
  };
}

function optionalName(options: Data, option: string): string | undefined {
  const written = optionalString(options[option], option);
  return written === undefined ? written : parseName(written, 'the name of an item or an index');
}
