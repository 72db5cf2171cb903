import { quote } from '../../core/messages/index.js';
import { KEYS, MODIFIERS, splitModifiers } from '../../behaviors/noticed/short-form.js';
import { type Finding, warning } from './finding.js';
import { nearest } from './nearest.js';

/** Outside a browser, nothing tells `onclick` from a property such as `online`. */
const COMMON_EVENT = new RegExp(
  '^(abort|(aux|dbl)?click|blur|cancel|change|close|contextmenu|copy|cut|drop|ended|error|focus|' +
    '(before)?(input|toggle)|invalid|load|paste|pause|play|reset|resize|scroll(end)?|select|submit|wheel|' +
    'drag(start|end|enter|leave|over)?|key(down|up|press)|' +
    '(mouse|pointer)(down|up|move|over|out|enter|leave)|(animation|transition)(start|end))$',
);

/** What Alpine, Vue and `KeyboardEvent` call some of ours. */
const OTHER_NAMES = new Map(
  Object.entries({ esc: 'escape', away: 'outside', cmd: 'meta', control: 'ctrl', return: 'enter' }),
);

export function isHandlerProperty(name: string): boolean {
  return name.startsWith('on') && COMMON_EVENT.test(name.slice(2));
}

/** A word that is no modifier stays in the event's name, and that event never comes. */
export function checkEventName(type: string): Finding[] {
  const [first, ...words] = type.split('.');
  const last = words.at(-1)?.toLowerCase();
  if (!last || !COMMON_EVENT.test(first!)) return [];
  if (splitModifiers(type)[0] !== type) {
    const message = `${quote(type)} is taken as an event's name`;
    return [
      warning(
        'unknown-option',
        message,
        'Modifiers work in the short form. In JSON, use options such as eventFilter.',
      ),
    ];
  }
  const names = [...Object.keys(MODIFIERS), ...(first!.startsWith('key') ? Object.keys(KEYS) : [])];
  const meant = OTHER_NAMES.get(last) ?? nearest(last.replace(/^arrow-?/, ''), names);
  // Bootstrap's events have names like `close.bs.alert`.
  if (!meant && words.length > 1 && !names.includes(words[0]!)) return [];
  const suggestion = meant ? `Did you mean "${meant}"?` : `The modifiers are ${names.join(', ')}.`;
  return [warning('unknown-option', `unknown modifier ${quote(words.at(-1))}`, suggestion)];
}
