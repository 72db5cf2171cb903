import { BUILT_IN_METHODS } from '../../core/actions/methods.js';
import type { ErrorCode } from '../../core/base/errors.js';

/** What to do about an error of the runtime. The first match on its code and message applies. */
const FIXES: [ErrorCode, RegExp, string][] = [
  [
    'bad-binding',
    /must begin with/,
    'Write a sentence like "of @search." or a map like {"value": "@search"}.',
  ],
  ['bad-binding', /needs one target/, 'Write it like "of @search and assign to title."'],
  ['bad-binding', /name a behavior/, 'Write the target like $0+beSearching:forText.'],
  ['bad-binding', /with no value/, 'Give the attribute a value, or add one of those attributes.'],
  ['bad-binding', /path on the host/, 'Write a plain path, such as user.name or $item.done.'],
  [
    'bad-binding',
    /(?:)/,
    'Name a source, such as user.name, @field, #id, "not done" or "age - 20". Expressions are not evaluated; in JSON, literal text is {"val": "text"}.',
  ],
  [
    'bad-option',
    /else needs/,
    'Put it directly after another be-switched template, or drop "else".',
  ],
  [
    'bad-option',
    /lhs and rhs/,
    'Add the other side: lhs and rhs take bindings, lhsVal and rhsVal literals.',
  ],
  [
    'bad-option',
    /prop, fn or fire/,
    'Say what it does, such as {"fn": "save"} or {"prop": "open", "val": true}.',
  ],
  [
    'bad-option',
    /tag name|tagName/,
    'Name it like be-definitive=my-card, or {"config": {"tagName": "my-card"}}.',
  ],
  ['bad-option', /(?:)/, 'Compare the value with the options of the behavior.'],
  ['bad-selector', /(?:)/, 'Write a CSS selector. Quote attribute values, as in [data-id="1"].'],
  [
    'bad-count',
    /(?:)/,
    'Set data-cnt to the number of elements that were rendered right after the template.',
  ],
  ['wrong-element', /<template>/, 'Wrap the element in a <template> and move the attribute there.'],
  ['wrong-element', /(?:)/, 'Move it to an <input>, <select>, <textarea> or custom element.'],
  [
    'missing-method',
    /(?:)/,
    'Check the spelling, and that the recipient has the method before the event.',
  ],
  ['missing-target', /(?:)/, 'Check that what it names exists by then, in the same root.'],
  ['refused', /TrustedHTML/, 'Write to textContent, or have the host supply a TrustedHTML.'],
  ['refused', /event handler/, `Listen with be-noticed, such as '{"click": "method"}'.`],
  [
    'refused',
    /built-in method/,
    `Call it from a method of the host. Markup may call ${BUILT_IN_METHODS.join(', ')}.`,
  ],
  ['refused', /(?:)/, 'Do this in a method of the host, where data cannot steer it.'],
  ['limit', /attribute/, 'Put the data in a property of the host and bind to that.'],
  ['limit', /(?:)/, 'Look for bindings, actions or definitions that set each other off.'],
];

export function fixFor(code: ErrorCode, message: string): string | undefined {
  return FIXES.find(([one, pattern]) => one === code && pattern.test(message))?.[2];
}
