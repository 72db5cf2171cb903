import { fail } from '../../core/base/errors.js';
import { expectObject } from '../../core/config/options.js';
import { parsePath } from '../../core/config/path.js';
import { type Binding, From, compileOption } from '../../core/resolver/compile.js';
import { compileTransform } from '../../core/transform/transform.js';

export type Options = ReturnType<typeof compile>;

export function compile(value: unknown) {
  const options = expectObject(value);
  const optionalPath = (name: string) =>
    options[name] === undefined ? undefined : parsePath(options[name], name);
  const onOuterItem = optionalPath('nestedLoopProp');
  const nested: Binding | undefined = onOuterItem && {
    from: From.Row,
    path: ['item', ...onOuterItem],
    conversions: [],
  };
  const render = optionalPath('render');
  if (render && options.transform) fail('bad-option', 'give render or transform, not both');
  return {
    // It may be absent, for a script to supply through `enhance`.
    list: nested ?? compileOption(options, 'list'),
    lBound: compileOption(options, 'lBound'),
    uBound: compileOption(options, 'uBound'),
    key: optionalPath('key'),
    transform: compileTransform(options.transform, 'be-repeated'),
    render,
    deferRendering: !!options.deferRendering,
  };
}
