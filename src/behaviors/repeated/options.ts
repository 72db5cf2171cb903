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

/** `item of` or `(item, index) of`. Alpine's users write `in`. */
const HEAD =
  /^(?:([^\s(),]+)\s|\(([^(),]+)(?:,([^(),]+))?\))\s*(?:of|in)(?![\p{ID_Continue}$])\s*/u;

export function expand(text: string): Data {
  const { [MAIN]: main, ...options } = toOptions(text, /^(list|key|[lu]Bound)$/);
  // A key is mostly an expression, but may be written as data too.
  const { key } = options;
  if (typeof key === 'string')
    options.key = /^(true|false)$/.test(key) ? key === 'true' : (unquote(key) ?? key);
  if (typeof main !== 'string') return options;
  const [head = '', lone, item = lone, index] = HEAD.exec(main) ?? [];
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
  const onOuterItem = optionalPath('nestedLoopProp');
  const render = optionalPath('render');
  if (render && options.transform) fail('bad-option', 'give render or transform, not both');
  const names = [optionalName(options, 'as'), optionalName(options, 'indexAs')];
  return {
    // It may be absent, for a script to supply through `enhance`.
    list: onOuterItem
      ? compileBinding({ vft: ['$item', ...onOuterItem].join('.') })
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
