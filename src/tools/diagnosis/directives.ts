// Alpine's directives and modifiers, written as our attributes, targets, events or paths.
import { type Data, isPlainObject, toArray } from '../../core/base/index.js';
import { quote } from '../../core/messages/index.js';
import type { Path } from '../../core/config/index.js';
import { type Finding, warning } from './finding.js';
import { ELSE_FIX } from './globals.js';
import { membersAt } from './members.js';

/** What to write for each directive. */
export const DIRECTIVES = new Map(
  Object.entries({
    data: 'Write be-scoped="{open: false}".',
    text: 'Write be-observant="name", or be-observant="textContent: name".',
    html: 'HTML in a string is refused. Write be-observant="name" for text, or build the markup with be-repeated and be-switched.',
    bind: 'Write be-observant="title: name", or be-bound="name" for a field.',
    model: 'Write be-bound="name".',
    show: 'Write be-switched="open".',
    if: 'Write be-switched="open".',
    else: 'Write be-switched="else".',
    'else-if': ELSE_FIX.replace('"', 'be-switched="'),
    for: 'Write be-repeated="item of items".',
    on: 'Write be-noticed="click: open = true".',
    init: 'Put first values in be-scoped, and code in the init() of a defineScope.',
    effect: 'Derive a value with be-computed, or call effect() in a script.',
    ref: 'Give the element an id, and write #id.',
  }),
);

/** What to write for each modifier of `x-model`. */
export const FIELD_MODIFIERS = new Map(
  Object.entries({
    debounce: 'Write be-bound="name, debounce: 300".',
    throttle: 'Write be-bound="name, debounce: 300".',
    lazy: 'Write be-bound="name, on: change".',
    number: 'Write be-bound="name". A field with type="number" gives a number.',
    trim: 'Write be-bound="name, trim: true".',
  }),
);

/** The directives that look like targets, each with the elements that do have such a property. */
const TARGETS = new Map(
  Object.entries({
    text: ['a', 'body', 'option', 'script', 'title'],
    html: [],
    show: [],
    if: [],
    model: [],
  }),
);

/** A custom element, or markup or a script that fires the event. */
const MAY_FIRE_INIT = /<\w+-|\sis=|(fire|Event)\W+init\b/;

/** The element that an attribute is on. */
export interface Bearer {
  tag: string;
  /** True if it may have any property, as a custom element and a host may. */
  isOpen: boolean;
  /** Its markup, with its content. */
  html: () => string;
}

/** For the keys of a value that are directives, and do nothing there. */
export function checkDirectiveKeys(behavior: string, value: unknown, bearer: Bearer): Finding[] {
  return Object.entries(isPlainObject(value) ? value : {}).flatMap(([key, inner]) => {
    const problem = describeKey(behavior, key, inner, bearer);
    if (!problem) return [];
    return { ...warning('bad-option', problem, DIRECTIVES.get(key)!), trail: [key], atKey: true };
  });
}

function describeKey(behavior: string, key: string, inner: unknown, bearer: Bearer) {
  const { tag, isOpen, html } = bearer;
  const hasOption = (...names: string[]) =>
    toArray(inner).some((one) => names.some((name) => (one as Data | null)?.[name]));
  if (behavior === 'be-observant') {
    const owners: string[] | undefined = TARGETS.get(key);
    const isLost = owners && !owners.includes(tag) && !isOpen && !hasOption('as');
    return isLost && `writing ${quote(key)} does nothing on <${tag}>`;
  }
  if (behavior !== 'be-noticed' || key !== 'init') return undefined;
  const isMeant = hasOption('listenTo', 'eventFilter', 'doInit') || MAY_FIRE_INIT.test(html());
  return !isMeant && 'it waits for an event named "init", which be-kit does not fire';
}

/** For the path of a be-bound. `samples` are values of its first step: an object may well have a `number`. */
export function checkFieldModifier(path: Path, samples: unknown[]): Finding | undefined {
  for (const step of path.slice(1)) {
    const advice = FIELD_MODIFIERS.get(step);
    // `false` often stands for an object that is yet to come.
    const isPlain = (sample: unknown) => /^(string|number)$/.test(typeof sample);
    if (advice && samples.length && samples.every(isPlain))
      return warning('bad-binding', `${quote(step)} is read as a property, not a modifier`, advice);
    samples = membersAt(samples.filter(isPlainObject), step);
  }
  return undefined;
}
