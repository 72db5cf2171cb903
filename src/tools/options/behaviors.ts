import { COMPARISONS } from '../../core/expression/index.js';
import { ACTIONS } from './action.js';
import { BINDING, CONVERSIONS, OBSERVANT_BINDING } from './binding.js';
import {
  ANY,
  BOOLEAN,
  NULL,
  NUMBER,
  PATH,
  SELECTOR,
  STRING,
  type Shape,
  choice,
  mapOf,
  named,
  oneOrMore,
  option,
  options,
  text,
  tuple,
  union,
} from './shape.js';
import { TRANSFORM } from './transform.js';

const SHORT_FORM = text('short');

const SWITCHED = options({
  if: option(BINDING, 'Holds while this is truthy.'),
  ifVal: option(ANY, '`if` as a literal.'),
  lhs: option(BINDING, 'The left side of a comparison.'),
  lhsVal: option(ANY, '`lhs` as a literal.'),
  op: option(choice(Object.keys(COMPARISONS)), 'Compares `lhs` with `rhs`. The default is `===`.'),
  rhs: option(BINDING, 'The right side of a comparison.'),
  rhsVal: option(ANY, '`rhs` as a literal.'),
  ifNonEmptyArray: option(BINDING, 'Holds while this is an array with items.'),
  ifNonEmptyArrayVal: option(ANY, '`ifNonEmptyArray` as a literal.'),
  ifMediaMatches: option(STRING, 'Holds while this media query matches.'),
  else: option(BOOLEAN, 'Shows only when the be-switched branches just before it do not.'),
  minMem: option(BOOLEAN, 'Removes the content instead of hiding it.'),
  hiddenStyle: option(STRING, 'The CSS declarations that hide the content.'),
  setAttr: option(STRING, 'An attribute of the template or element that reads "true" or "false".'),
  displayDelay: option(NUMBER, 'Milliseconds that a result must hold before it takes effect.'),
  lazyDisplay: option(BOOLEAN, 'Also waits for the place to scroll into view.'),
  lazyDelay: option(NUMBER, 'Milliseconds that the place must stay in view. The default is 50.'),
  lazyLoadClass: option(STRING, 'The class that the template loses when it shows lazily.'),
});

const REPEATED = options({
  list: option(BINDING, 'The items: any iterable or, with `as`, a number or an object.'),
  listVal: option(ANY, '`list` as a literal.'),
  nestedLoopProp: option(PATH, "Takes the items from this path on the enclosing row's item."),
  as: option(STRING, 'The name of the item, in the row and in rows within it.'),
  indexAs: option(STRING, "The name of the item's index, or of its key in an object."),
  key: option(
    union(STRING, BOOLEAN),
    'What identifies an item: a path on it, `.`, an expression with its name, or `true` for each object itself.',
  ),
  transition: option(
    BOOLEAN,
    'Keeps a row that leaves, with `data-leaving`, until its transitions end.',
  ),
  transform: option(TRANSFORM, 'Fills each row from its item.'),
  render: option(PATH, 'A host method that returns a lit-html template. Needs `be-kit/lit.js`.'),
  lBound: option(BINDING, 'The index of the first item to show.'),
  lBoundVal: option(NUMBER, '`lBound` as a literal.'),
  uBound: option(BINDING, 'The index of the last item to show.'),
  uBoundVal: option(NUMBER, '`uBound` as a literal.'),
  deferRendering: option(BOOLEAN, 'Adopts server rows that each follow a `<template data-idx>`.'),
});

const CONSENSUAL = options({
  memberAttr: option(STRING, 'The attribute of members. The default is `be-consensual-member`.'),
  memberProp: option(
    PATH,
    'The property with the state of such a member. The default is `checked`.',
  ),
  memberTrueVal: option(ANY, 'What `memberProp` is when on.'),
  memberFalseVal: option(ANY, 'What `memberProp` is when off.'),
  elementSelector: option(SELECTOR, 'Finds members by this selector instead of an attribute.'),
  onStateSelector: option(SELECTOR, 'With `elementSelector`: matches a member that is on.'),
  offStateSelector: option(SELECTOR, 'With `elementSelector`: matches a member that is off.'),
  prop: option(PATH, 'With `elementSelector`: the property to set. The default is `checked`.'),
  trueVal: option(ANY, 'What `prop` gets for on.'),
  falseVal: option(ANY, 'What `prop` gets for off.'),
  selfProp: option(PATH, "The property with the master's state. The default is `checked`."),
  selfTrueVal: option(ANY, 'What `selfProp` is when all members are on.'),
  selfFalseVal: option(ANY, 'What `selfProp` is otherwise.'),
  within: option(SELECTOR, 'Counts only members inside the closest ancestor that matches.'),
});

const RENDERING = {
  transform: option(TRANSFORM, 'Fills each instance from its properties.'),
  noshadow: option(BOOLEAN, 'Renders into children instead of a shadow root.'),
};

const DEFINITIVE = options({
  config: option(
    options({
      tagName: option(STRING, 'The tag to define: lower case, with a dash.'),
      propDefaults: option(options(RENDERING, ANY), 'The properties, with their first values.'),
      ...RENDERING,
    }),
    'Describes the custom element.',
  ),
});

const SEARCHING = options({
  forText: option(union(STRING, NUMBER, NULL), 'The text to mark.'),
  caseSensitive: option(BOOLEAN, 'Tells upper case from lower case.'),
});

const BOUND = options({
  to: option(
    text('phrase'),
    "What to bind: a name, a path or `list[i]`. The default is the control's name.",
  ),
  debounce: option(NUMBER, 'Sends an edit once this many milliseconds pass with no other.'),
  trim: option(BOOLEAN, 'Sends text without the white space at its ends.'),
  parseValAs: CONVERSIONS.parseValAs!,
  prop: option(PATH, "The element's property to bind, in place of its natural value."),
  on: option(text('event'), 'The event that tells of an edit, in place of the usual ones.'),
});

const PERSISTENT = options({
  names: option(oneOrMore(STRING), 'The names of the scope to keep.'),
  key: option(STRING, 'The key in `localStorage`. The default is `be-kit:` and each name.'),
});

/** For editors, beside each behavior's help. */
export const SHORT_FORMS: Record<string, string[]> = {
  'be-switched': ['n > 3', 'else: n > 1', 'else', 'open, minMem: true'],
  'be-observant': ['price * qty', "disabled: !ok, class.on: tab == 'a'", 'attr.href: url'],
  'be-noticed': ['open = !open', 'keydown.escape.window: open = false, submit.prevent: save()'],
  'be-repeated': ['t of todos, key: t.id', '(value, name) of object', 'n of 5'],
  'be-bound': ['user.name', 'tags[i]', 'q, debounce: 300'],
  'be-scoped': ['cart', 'cart {id: 5}'],
  'be-computed': ['total: price * qty, isEmpty: !items.length'],
  'be-persistent': ['dark, todos', "todos, key: 'shopping'"],
};

/** The value that each behavior's attribute takes. */
export const BEHAVIORS: Record<string, Shape> = {
  'be-switched': named(
    'SwitchedOptions',
    "Shows an element, or a template's content, while all its conditions hold.",
    union(SHORT_FORM, SWITCHED),
  ),
  'be-observant': named(
    'ObservantOptions',
    'Keeps the element in step with sources. It takes bindings by target, or sentences such as `of @search`.',
    union(text('sentences'), oneOrMore(mapOf(OBSERVANT_BINDING, 'target'))),
  ),
  'be-noticed': named(
    'NoticedOptions',
    "Acts on the element's events.",
    union(SHORT_FORM, ACTIONS),
  ),
  'be-repeated': named(
    'RepeatedOptions',
    'Repeats a template or an element for each item of a list.',
    union(SHORT_FORM, REPEATED),
  ),
  'be-consensual': named(
    'ConsensualOptions',
    'Makes a control the select-all of its members.',
    CONSENSUAL,
  ),
  'be-definitive': named(
    'DefinitiveOptions',
    'Defines a custom element from markup: a tag name, or a `config`.',
    union(STRING, DEFINITIVE),
  ),
  'be-searching': named(
    'SearchingOptions',
    "Marks each occurrence of a text in the element's content.",
    SEARCHING,
  ),
  'be-bound': named(
    'BoundOptions',
    'Binds a control both ways to anything that can be assigned.',
    union(SHORT_FORM, BOUND),
  ),
  'be-scoped': named(
    'ScopedOptions',
    'Gives the element and its descendants state: data, or the name of a definition with starting values.',
    union(SHORT_FORM, tuple([STRING, options({}, ANY)], 1), options({}, ANY)),
  ),
  'be-computed': named(
    'ComputedOptions',
    "Adds read-only names to the element's scope, each derived from a binding.",
    union(SHORT_FORM, mapOf(BINDING)),
  ),
  'be-persistent': named(
    'PersistentOptions',
    'Keeps names of the scope in `localStorage`.',
    union(SHORT_FORM, PERSISTENT),
  ),
  'be-sharing': named(
    'SharingOptions',
    'Shows the value of its name in each `itemprop` of this `itemscope`: all, or `of a, b`.',
    STRING,
  ),
};

export const OVERRIDE = {
  ifWantsToBe: option(STRING, 'Renames the attribute: `shown` gives `be-shown`.'),
  upgrade: option(SELECTOR, 'Enhances only the elements that match this selector.'),
  block: option(BOOLEAN, 'Turns the behavior off.'),
};

export const OVERRIDES = named(
  'HiveOverrides',
  'How this root, and hives inside it, depart from the defaults of each behavior.',
  mapOf(options(OVERRIDE)),
);

/** Attributes of ours that take no value. */
export const FLAGS: Record<string, string> = {
  'be-ignore': 'Nothing inside this element is enhanced.',
  'be-cloak': 'Removed once the element and its content have had their first update.',
  'be-consensual-member': 'Makes this control a member of a be-consensual master.',
};

export function shapeOf(behavior: string): Shape | undefined {
  return Object.hasOwn(BEHAVIORS, behavior) ? BEHAVIORS[behavior] : undefined;
}
