import type { Data } from '../../core/base/index.js';
import { MAIN, parseEntries } from '../../core/config/index.js';
import { actionOf } from '../../core/actions/index.js';

const DEFAULT_DELAY = 250;
const KEY_EVENT = /^key(down|up|press)$/;
const DELAY = /^(\d+)(ms)?$/;

/** Maps each key modifier, as in `keydown.enter`, to the `key` of the keyboard event. */
export const KEYS: Record<string, string> = {
  enter: 'Enter',
  escape: 'Escape',
  space: ' ',
  tab: 'Tab',
  up: 'ArrowUp',
  down: 'ArrowDown',
  left: 'ArrowLeft',
  right: 'ArrowRight',
  home: 'Home',
  end: 'End',
};

/** Maps each modifier, as in `submit.prevent`, to the options that it stands for. */
export const MODIFIERS: Record<string, Data> = {
  prevent: { preventDefault: true },
  stop: { stopPropagation: true },
  self: { selfOnly: true },
  once: { eventListenerOptions: { once: true } },
  capture: { eventListenerOptions: { capture: true } },
  passive: { eventListenerOptions: { passive: true } },
  window: { listenTo: 'window' },
  document: { listenTo: 'document' },
  outside: { listenTo: 'outside' },
  debounce: { debounce: DEFAULT_DELAY },
  throttle: { throttle: DEFAULT_DELAY },
  ctrl: { eventFilter: { ctrlKey: true } },
  shift: { eventFilter: { shiftKey: true } },
  alt: { eventFilter: { altKey: true } },
  meta: { eventFilter: { metaKey: true } },
};

/** Converts a short form, such as `click.once: n++`, to the JSON form. */
export function expand(text: string): Data {
  const actions = new Map<string, Data[]>();
  for (const entry of parseEntries(text)) {
    const [type, options] = splitModifiers(entry.key);
    const action = { ...options, ...(entry.text && actionOf(entry.text)) };
    actions.set(type, [...(actions.get(type) ?? []), action]);
  }
  return Object.fromEntries(actions);
}

/**
 * Splits a key such as `keydown.enter.prevent` into an event type and options. Only known modifiers
 * are taken off the end, so that an event type with dots, such as `shown.bs.modal`, stays whole.
 */
export function splitModifiers(key: string): [type: string, options: Data] {
  const words = key.split('.');
  const options: Data = {};
  const keys: string[] = [];
  while (words.length > 1) {
    const word = words.at(-1)!;
    const before = words.at(-2)!;
    const delay = words.length > 2 && /^(debounce|throttle)$/.test(before) && DELAY.exec(word);
    if (delay) {
      options[before] = Number(delay[1]);
      words.pop();
    } else if (Object.hasOwn(MODIFIERS, word)) merge(options, MODIFIERS[word]!);
    else if (!KEY_EVENT.test(words[0]!)) break;
    else if (Object.hasOwn(KEYS, word)) keys.push(KEYS[word]!);
    else if (/^[\p{L}\d]$/u.test(word)) keys.push(word.toLowerCase(), word.toUpperCase());
    else break;
    words.pop();
  }
  // Keys pressed during an IME composition are ignored, such as the Enter that ends the
  // composition.
  if (keys.length) merge(options, { eventFilter: { key: keys, isComposing: [false, undefined] } });
  return [words.join('.') || MAIN, options];
}

function merge(options: Data, more: Data): void {
  for (const [name, value] of Object.entries(more))
    options[name] = typeof value === 'object' ? { ...(options[name] as Data), ...value } : value;
}
