import { COMPONENT, DelimitedScanner, PHP, PHP_STRING } from './delimited.js';
import { BLOCK_COMMENT, anyOf } from './scanner.js';

const RAW_OUTPUT = { opener: /\{!!/, closer: '!!}' };
/** A directive, one of our names, or an escape: `@@if`, `@{{`. */
const AT_SIGN = /\B@(?:@?\w+|(?=\{\{|\{!!))/;
const OWN_COMPONENT = /(?<=<\/?)x-[\w.:-]+/;
const PARENTHESES = anyOf(/[()]/, PHP_STRING, BLOCK_COMMENT, /(?<=\s)\/\/[^\r\n]*/);

/**
 * A directive up to its arguments. An application may add its own, and our `@name` is never called,
 * so any name will do. After a space, the parenthesis may be prose or CSS, unless it looks like PHP.
 */
const CALL =
  /@(?:(?:if|elseif|unless|for|foreach|forelse|while|switch|case|php)[ \t]*(?=\()|\w+(?:::\w+)?(?=\()|\w+[ \t]+(?=\(\s*[$'"[!]))/y;
/** The directives that take no arguments and have no `@end…`. */
const BARE = /^(else|empty|default|break|continue|csrf|parent|show|stop|append|overwrite)$/;
/** A value of ours that begins with a control's name, and has no other. */
const PLAIN_NAME_VALUE = /\bbe-[\w-]+="(?:of )?!?@\w+[^"@]*"/g;

/** Reads Laravel's Blade, which leaves an `@name` that it does not know as it is. */
export class BladeScanner extends DelimitedScanner {
  private readonly names: Set<string>;

  constructor(text: string) {
    super(text, [RAW_OUTPUT, ...PHP], AT_SIGN, OWN_COMPONENT, COMPONENT);
    this.names = new Set(text.replace(PLAIN_NAME_VALUE, '').match(/(?<=\B@)\w+/g));
  }

  protected override readOther(start: string): void {
    if (!start.startsWith('@')) return super.readOther(start);
    const [name, end] = [start.slice(1), this.at + start.length];
    if (!/^\w/.test(name)) {
      this.drop(this.at + 1);
      return this.keep(end);
    }
    if (name === 'verbatim' && this.readVerbatim(end, /@endverbatim/g)) return;

    const call = this.endOf(CALL);
    const afterCode = call
      ? this.afterBrackets(call, PARENTHESES)
      : name === 'php' && this.after('@endphp');
    if (afterCode) this.skip(afterCode);
    else if (this.isDirective(name)) this.skip(end);
    else this.keep(end);
  }

  private isDirective(name: string): boolean {
    const isClosing = /^(end|else)/.test(name) && this.names.has(name.replace(/^(end|else)/, ''));
    return BARE.test(name) || name === 'endif' || isClosing || this.names.has(`end${name}`);
  }
}
