import { type Data, toArray } from '../../core/base/index.js';
import { quote } from '../../core/messages/index.js';
import { MAIN } from '../../core/config/index.js';
import { actionOf, isMethodName } from '../../core/actions/index.js';
import { KEYS, MODIFIERS, splitModifiers } from '../../behaviors/noticed/short-form.js';
import type { Part } from '../options/walk.js';
import { type Finding, warning } from './finding.js';
import { nearest } from './nearest.js';
import { notate, notateEntries } from './notation.js';

/** Says how to write an event and the options that its modifiers stand for. */
type Fix = (type: string, options: Data) => string;
type Filtered = { eventFilter?: Data } | null;

/** Outside a browser, nothing tells `onclick` from a property such as `online`. */
const COMMON_EVENT = new RegExp(
  '^(abort|(aux|dbl)?click|blur|cancel|change|close|contextmenu|copy|cut|drop|ended|error|' +
    'focus(in|out)?|hashchange|popstate|touch(start|move|end|cancel)|' +
    '(before)?(input|toggle)|invalid|load|paste|pause|play|reset|resize|scroll(end)?|select|submit|wheel|' +
    'drag(start|end|enter|leave|over)?|key(down|up|press)|' +
    '(mouse|pointer)(down|up|move|over|out|enter|leave)|(animation|transition)(start|end))$',
);

/** Such as `player.stop` and `upload.document`. */
const MAY_BE_OWN_NAME = /^[a-z]+(\.[a-z]+)*\.(stop|capture|document|shift|meta)$/;

/** What Alpine, Vue and `KeyboardEvent` call some of ours. */
const OTHER_NAMES = new Map(
  Object.entries({ esc: 'escape', away: 'outside', cmd: 'meta', control: 'ctrl', return: 'enter' }),
);

export function isHandlerProperty(name: string): boolean {
  return name.startsWith('on') && COMMON_EVENT.test(name.slice(2));
}

/** What is wrong with the keys of a map of actions. `isShort` if a short form has taken its modifiers off. */
export function checkEventKeys({ value, trail }: Part, isShort: boolean): Finding[] {
  return Object.entries(value as Data).flatMap(([key, action]) => {
    const isShared = (type: string) =>
      Object.keys(value as Data).some((other) => other !== key && split(other)[0] === type);
    const fix: Fix = (type, options) =>
      fixKey(type, options, action, trail.includes('transform')) +
      (isShared(type) ? ` Give ${notate(type)} only once, with its actions in an array.` : '');
    const isMeant = toArray(action).some((one) => (one as Filtered)?.eventFilter?.type === key);
    const finding = isMeant ? undefined : checkName(key, isShort ? undefined : fix);
    return finding ? { ...finding, trail: [...trail, key], atKey: true } : [];
  });
}

/** For `on`, which takes no modifiers in any form. */
export function checkEventOption({ value, parent }: Part): Finding[] {
  const table = parent!.shape.kind === 'options' ? parent!.shape.table : {};
  const fix: Fix = (on, options) =>
    Object.keys(options).every((name) => name in table)
      ? `Write ${notateEntries({ on, ...options })}.`
      : `Write on: ${notate(on)}. Those modifiers work only in the short form of be-noticed.`;
  const isMeant = (parent!.value as Filtered)?.eventFilter?.type === value;
  return toArray((isMeant ? undefined : checkName(value as string, fix)) ?? []);
}

/** A word that is not taken as a modifier stays in the event's name, and that event never comes. */
function checkName(name: string, fix: Fix | undefined): Finding | undefined {
  if (isHandlerProperty(name.toLowerCase())) {
    const suggestion = `Did you mean "${name.slice(2).toLowerCase()}"?`;
    return warning('bad-option', `${quote(name)} names a handler, not an event`, suggestion);
  }
  const [type, options] = split(name);
  const unknown = checkLastWord(type, name.slice(type.length), fix);
  if (unknown || !fix || type === name || (MAY_BE_OWN_NAME.test(name) && !COMMON_EVENT.test(type)))
    return unknown;
  const isCustom = type !== MAIN && !COMMON_EVENT.test(type);
  const toKeep = ` If the event has that name, add eventFilter: ${notate({ type: name })}.`;
  const message = `${quote(name)} is taken as an event's name`;
  return warning('unknown-option', message, fix(type, options) + (isCustom ? toKeep : ''));
}

/** `after` holds the modifiers that follow the word. */
function checkLastWord(type: string, after: string, fix: Fix | undefined): Finding | undefined {
  const [first, ...words] = type.split('.');
  const last = words.at(-1)?.toLowerCase();
  if (!last || !COMMON_EVENT.test(first!)) return undefined;
  const names = [...Object.keys(MODIFIERS), ...(first!.startsWith('key') ? Object.keys(KEYS) : [])];
  const meant = OTHER_NAMES.get(last) ?? nearest(last.replace(/^arrow-?/, ''), names);
  // Bootstrap's events have names like `close.bs.alert`.
  if (!meant && words.length > 1 && !names.includes(words[0]!)) return undefined;
  let suggestion = meant ? `Did you mean "${meant}"?` : `The modifiers are ${names.join(', ')}.`;
  if (meant && fix) suggestion += ` ${fix(...split(type.replace(/[^.]*$/, meant) + after))}`;
  return warning('unknown-option', `unknown modifier ${quote(words.at(-1))}`, suggestion);
}

/** The event's type, and its modifiers as one would write them in options. */
function split(name: string): [type: string, options: Data] {
  const [type, options] = splitModifiers(name);
  const filter = options.eventFilter as { key?: string[] } | undefined;
  if (!filter?.key) return [type, options];
  const key = filter.key.length > 1 ? filter.key : filter.key[0];
  const others = Object.entries(filter).filter(([name]) => name !== 'isComposing');
  return [type, { ...options, eventFilter: { ...Object.fromEntries(others), key } }];
}

function fixKey(type: string, options: Data, action: unknown, isInTransform: boolean): string {
  const lead = "Modifiers work only in be-noticed's short form.";
  if (typeof action !== 'string')
    return `${lead} Write the key ${notate(type)}, and give each of its actions ${notateEntries(options)}.`;
  const entry = notateEntries({ [type]: { ...options, ...actionOf(action) } });
  // There, only a bare name is looked for on the item.
  const onItem = isInTransform && isMethodName(action);
  return `${lead} Write ${entry}.${onItem ? ` For a method of the item, fn is '$item.${action}'.` : ''}`;
}
