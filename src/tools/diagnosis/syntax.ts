import parseJson5 from 'json5/lib/parse.js';
import { type Finding, error } from './finding.js';

export const CURLY = /[‘’‚“”„]/;
export const STRAIGHTEN = `Type straight quotes (" or ') instead. Word processors curl them.`;

/** Code in be-scoped, by how it begins. */
const CODE_IN_STATE: [RegExp, string][] = [
  [/^get\s+[\w$]+\s*\(/, 'Write be-computed="name: expression", or put the getter in defineScope.'],
  [/^\$persist\b/, 'Give the name a plain value, and list it in be-persistent="name".'],
  [/^((set|async)\s+[\w$]*\s*\(|function\b|[\w$]+\s*=>)/, 'Methods come from defineScope.'],
  [
    /^(new\s+[A-Z]|[a-z_$][\w$.]*\(|this\.|[a-z_$][\w$.]*\s+[-+*/<>?&|=]+\s)/i,
    'Return such a first value from defineScope, or derive it with be-computed="name: expression".',
  ],
];

interface Json5Error extends SyntaxError {
  lineNumber: number;
  columnNumber: number;
}

/** Says where and why a text is not JSON5. `undefined` when it is. `isState` for that of be-scoped. */
export function diagnoseSyntax(
  written: string,
  isState = false,
): (Finding & { index: number }) | undefined {
  // In be-scoped, a definition's name may come before the data.
  const text = written.replace(/^\s*[\w$.-]+\s+(?=\{)/, (name) => name.replace(/\S/g, ' '));
  const index = failureIndex(text);
  if (index === undefined) return undefined;
  const curly = curlyIndex(text, index);
  if (curly !== undefined)
    return {
      ...error('curly-quotes', `curly quote ${text[curly]} in JSON5`, STRAIGHTEN),
      index: curly,
    };
  if (/^\s*(\(|=>)/.test(text.slice(index))) {
    const advice = 'JSON5 holds only data. Methods come from defineScope, or from the host.';
    return { ...error('bad-json', 'bad JSON5: code in place of data', advice), index };
  }
  const code = isState && diagnoseCode(text, index);
  if (code) return code;
  const [message, suggestion] = explain(text, index);
  return { ...error('bad-json', `bad JSON5: ${message}`, suggestion), index };
}

function diagnoseCode(text: string, failure: number): (Finding & { index: number }) | undefined {
  // The parser stops inside a word that begins like `null`, and after a `get` that it takes for a key.
  const before = text.slice(Math.max(0, failure - 40), failure);
  const index = failure - /(\b(get|set|async)\s+)?[\w$]*$/.exec(before)![0].length;
  const advice = CODE_IN_STATE.find(([pattern]) => pattern.test(text.slice(index)))?.[1];
  if (!advice) return undefined;
  const suggestion = `be-scoped holds only data. ${advice}`;
  return { ...error('bad-json', 'bad JSON5: code in place of data', suggestion), index };
}

function failureIndex(text: string): number | undefined {
  try {
    parseJson5(text);
    return undefined;
  } catch (cause) {
    const { lineNumber, columnNumber } = cause as Json5Error;
    const lines = text.split('\n', lineNumber - 1);
    const index = lines.reduce((sum, line) => sum + line.length + 1, columnNumber - 1);
    // The parser counts to the end of the character, which may take two code units.
    return Math.min(text.length, (text.codePointAt(index - 1) ?? 0) > 0xffff ? index - 1 : index);
  }
}

/** A curly quote that should have closed a string makes the parser fail only later. */
function curlyIndex(text: string, failure: number): number | undefined {
  if (CURLY.test(text.charAt(failure))) return failure;
  const index = text.slice(0, failure).search(/[’”“‘]\s*[:,}\]]/);
  if (index < 0) return undefined;
  const mended =
    text.slice(0, index) + (/[”“]/.test(text[index]!) ? '"' : "'") + text.slice(index + 1);
  return (failureIndex(mended) ?? Infinity) > failure ? index : undefined;
}

function explain(text: string, index: number): [message: string, suggestion: string] {
  if (index >= text.length)
    return ['it ends too early', 'Close each string, bracket and brace that it opens.'];
  const character = String.fromCodePoint(text.codePointAt(index)!);
  if (character === '\n')
    return ['a string is still open at the end of the line', 'Add its closing quote.'];
  const shown = /[\p{C}\p{Z}]/u.test(character)
    ? `U+${character.codePointAt(0)!.toString(16).toUpperCase().padStart(4, '0')}`
    : character;
  return [`unexpected ${shown}`, suggest(text, index, character)];
}

function suggest(text: string, index: number, character: string): string {
  const helps = (insertion: string, removed = 0) => {
    const mended = text.slice(0, index) + insertion + text.slice(index + removed);
    return (failureIndex(mended) ?? Infinity) > index + insertion.length;
  };
  const startsValue = /["'{[\p{L}\d]/u.test(character);
  if (/\p{C}/u.test(character)) return 'Delete this invisible character.';
  if (/^&#?\w+;/.test(text.slice(index, index + 12)))
    return 'The value was escaped twice. Escape it once.';
  if (!/^\s*[{[/]/.test(text)) return 'Write the options as an object: {"name": value}.';
  if (/^\s*\[(?!\s*\{)/.test(text))
    return 'A value that begins with a bracket is JSON5. Put an expression in parentheses.';
  if (startsValue && helps(',')) return 'Add a comma before it.';
  if (startsValue && helps(':')) return 'Add a colon after the key.';
  if (character === '=' && helps(':', 1)) return 'Write a colon after the key.';
  if (character === ';' && helps(',', 1)) return 'Separate entries with commas.';
  if (/[\]}]/.test(character) && helps('0')) return 'Add the value that is missing before it.';
  if (/[\]},]/.test(character)) return 'Remove it, or add the bracket or value that it lacks.';
  return 'Put quotes around strings, and around keys that are not plain words.';
}
