import { camelCase } from '../base/index.js';
import { fail, quote } from '../messages/index.js';
import { checkPath } from '../config/index.js';
import { NAME } from './scanner.js';

/**
 * Checks a name that markup declares, and returns it in camel case, as expressions spell it. `what`
 * describes the kind of name in the error message.
 */
export function parseName(written: string, what = 'a name'): string {
  const name = camelCase(written);
  if (!NAME.test(name)) fail('bad-option', `${quote(written)} cannot be ${what}`);
  return checkPath([name])[0]!;
}
