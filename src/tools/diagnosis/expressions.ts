import { FORMATS } from '../../core/expression/index.js';
import { nearest } from './nearest.js';

/** What to say of `and` or `or` between words, which a phrase joins into one name. */
export function logicHint(words: string): string | undefined {
  const word = /\s(and|or)\s/i.exec(words)?.[1]!.toLowerCase();
  return (
    word && `"${word}" is a word, not an operator. Write ${word === 'and' ? '&&' : '||'} for that.`
  );
}

/** What to say of a name that someone may take for one of JavaScript's globals, or for one of ours. */
export function globalHint(name: string): string | undefined {
  if (/^parse(Int|Float)$|^isNaN$/.test(name)) return `Write Number.${name}, or Number().`;
  if (/^(window|document|console|localStorage|sessionStorage|navigator|this)$/.test(name))
    return `Expressions have no ${name}. Use a name or a method of the host.`;
  if (/^\$(event|value|fire)$/.test(name)) return `Only an action has ${name}.`;
  const meant =
    name.startsWith('$') &&
    nearest(name, [...Object.keys(FORMATS), '$event', '$value', '$fire', '$item', '$index']);
  return meant ? `Did you mean "${meant}"?` : undefined;
}
