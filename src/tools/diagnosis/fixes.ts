import type { ErrorCode } from '../../core/messages/index.js';
import { BUILT_IN_METHODS } from '../../core/expression/index.js';
import { ELSE_FIX, USE_METHOD, membersHint } from './globals.js';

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
  ['bad-binding', /path on the host/, 'Write something assignable, such as user.name or tags[i].'],
  ['bad-binding', /is computed/, 'Assign one of the names that it is computed from.'],
  ['bad-binding', /cannot be assigned;/, 'Name the index too, as in "(tag, i) of tags".'],
  [
    'bad-binding',
    /expected \[not\]/,
    'A sentence takes a phrase. For an expression, drop the "of".',
  ],
  ['bad-binding', /found "(and|or)"/i, '"and" and "or" are words, not operators. Write && or ||.'],
  ['bad-binding', /cannot assign/, 'To compare, write == or ===. To assign, use be-noticed.'],
  ['bad-binding', /only an action has/, 'Use it in be-noticed, and bind to what that assigns.'],
  [
    'bad-binding',
    /expected a key/,
    'Write "main, key: value". Statements have a semicolon between them, and the names of a row go in parentheses.',
  ],
  [
    'bad-binding',
    /expected JSON5 data/,
    "This option takes no expression, only the likes of 300, true or 'text'.",
  ],
  ['bad-binding', /cannot read "else /, ELSE_FIX],
  [
    'bad-binding',
    /operator but found ":"/,
    'A key ends at a colon and a space, as in "disabled: !ok".',
  ],
  [
    'bad-binding',
    /no closing quote/,
    'Close it. Inside the attribute, use the other kind of quote.',
  ],
  [
    'bad-binding',
    /(?:)/,
    'Expressions are JavaScript without keywords, regular expressions or spread. Text needs quotes of its own.',
  ],
  ['bad-option', /else needs/, 'Put it directly after another be-switched, or drop "else".'],
  [
    'bad-option',
    /lhs and rhs/,
    'Add the other side: lhs and rhs take bindings, lhsVal and rhsVal literals.',
  ],
  [
    'bad-option',
    /prop, fn or fire/,
    'Say what it does, such as "open = true", {"fn": "save"} or {"prop": "open", "val": true}.',
  ],
  [
    'bad-option',
    /tag name|tagName/,
    'Name it like be-definitive=my-card, or {"config": {"tagName": "my-card"}}.',
  ],
  [
    'bad-option',
    /neither data/,
    'Write data, never code: {open: false}. Methods come from defineScope.',
  ],
  ['bad-option', /in the scope already/, 'Take it out of be-scoped, or give it another name.'],
  ['bad-option', /(?:)/, 'Compare the value with the options of the behavior.'],
  ['bad-selector', /(?:)/, 'Write a CSS selector. Quote attribute values, as in [data-id="1"].'],
  [
    'bad-count',
    /(?:)/,
    'Set data-cnt to the number of elements that were rendered right after the template.',
  ],
  ['wrong-element', /already has/, 'Give each behavior a <template> of its own.'],
  ['wrong-element', /itemscope/, 'Add the itemscope attribute.'],
  ['wrong-element', /(?:)/, 'Move it to an <input>, <select>, <textarea> or custom element.'],
  [
    'missing-method',
    /\.(prevent|stop|once|self)"/,
    'An event with no statements needs its colon, as in "submit.prevent:".',
  ],
  [
    'missing-method',
    /(?:)/,
    `Check the spelling, and that the recipient has the method before the event. To call a global function, ${USE_METHOD}.`,
  ],
  [
    'missing-target',
    /needs be-scoped/,
    'Add be-scoped with a first value for each name, as in be-scoped="{dark: false}".',
  ],
  ['missing-target', /not defined yet/, 'Check that defineScope is called with this name.'],
  ['missing-target', /(?:)/, 'Check that what it names exists by then, in the same root.'],
  ['refused', /TrustedHTML/, 'Write to textContent, or have the host supply a TrustedHTML.'],
  ['refused', /event handler/, `Listen with be-noticed, such as '{"click": "method"}'.`],
  [
    'refused',
    /built-in method/,
    `Call it from a method of the host. Markup may call ${BUILT_IN_METHODS.join(', ')}.`,
  ],
  ['refused', /(?:)/, 'Do this in a method of the host, where data cannot steer it.'],
  ['limit', /the expression/, 'Move some of the work into a method or a getter of the host.'],
  ['limit', /computed names/, 'Compute one of them from other names.'],
  ['limit', /range/, 'Show a part of it at a time.'],
  ['limit', /attribute/, 'Put the data in a property of the host and bind to that.'],
  ['limit', /(?:)/, 'Look for bindings, actions or definitions that set each other off.'],
  ['storage', /(?:)/, 'The page works on with the values that it has, and what is stored is kept.'],
];

export function fixFor(code: ErrorCode, message: string): string | undefined {
  const [, owner = '', method] = /"(\w+)" has no method "(\w+)"/.exec(message) ?? [];
  return (
    membersHint(owner, method) ??
    FIXES.find(([one, pattern]) => one === code && pattern.test(message))?.[2]
  );
}
