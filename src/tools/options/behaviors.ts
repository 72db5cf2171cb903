import { OPERATORS } from '../../behaviors/switched/options.js';
import { ACTIONS } from './action.js';
import { BINDING, OBSERVANT_BINDING } from './binding.js';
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
  union,
} from './shape.js';
import { TRANSFORM } from './transform.js';

const SWITCHED = options({
  if: option(BINDING, 'Holds while this is truthy.'),
  ifVal: option(ANY, '`if` as a literal.'),
  lhs: option(BINDING, 'The left side of a comparison.'),
  lhsVal: option(ANY, '`lhs` as a literal.'),
  op: option(choice(Object.keys(OPERATORS)), 'Compares `lhs` with `rhs`. The default is `===`.'),
  rhs: option(BINDING, 'The right side of a comparison.'),
  rhsVal: option(ANY, '`rhs` as a literal.'),
  ifNonEmptyArray: option(BINDING, 'Holds while this is an array with items.'),
  ifNonEmptyArrayVal: option(ANY, '`ifNonEmptyArray` as a literal.'),
  ifMediaMatches: option(STRING, 'Holds while this media query matches.'),
  else: option(BOOLEAN, 'Shows only when the be-switched templates just before it do not.'),
  minMem: option(BOOLEAN, 'Removes the content instead of hiding it.'),
  hiddenStyle: option(STRING, 'The CSS declarations that hide the content.'),
  setAttr: option(STRING, 'An attribute of the template that reads "true" or "false".'),
  displayDelay: option(NUMBER, 'Milliseconds that a result must hold before it takes effect.'),
  lazyDisplay: option(BOOLEAN, 'Also waits for the place to scroll into view.'),
  lazyDelay: option(NUMBER, 'Milliseconds that the place must stay in view. The default is 50.'),
  lazyLoadClass: option(STRING, 'The class that the template loses when it shows lazily.'),
});

const REPEATED = options({
  list: option(BINDING, 'The items: any iterable.'),
  listVal: option(ANY, '`list` as a literal.'),
  nestedLoopProp: option(PATH, "Takes the items from this path on the enclosing row's item."),
  key: option(
    PATH,
    'The path that identifies an item, or `.` for the item. Rows follow their keys.',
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

/** The value that each behavior's attribute takes. */
export const BEHAVIORS: Record<string, Shape> = {
  'be-switched': named(
    'SwitchedOptions',
    "Shows a template's content while all its conditions hold.",
    SWITCHED,
  ),
  'be-observant': named(
    'ObservantOptions',
    'Keeps the element in step with sources: sentences such as `of @search`, or bindings by target.',
    union(text('sentences'), oneOrMore(mapOf(OBSERVANT_BINDING, 'target'))),
  ),
  'be-noticed': ACTIONS,
  'be-repeated': named(
    'RepeatedOptions',
    'Repeats a template or an element for each item of a list.',
    REPEATED,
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
    'Binds a control both ways to a path on the host or on `$item`.',
    PATH,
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
