import { OF, PARSERS } from '../../core/resolver/index.js';
import { TARGET_KINDS } from '../../core/writer/index.js';
import {
  ANY,
  BOOLEAN,
  INSTANCE,
  NULL,
  NUMBER,
  PATH,
  SELECTOR,
  STRING,
  type Shape,
  type Table,
  choice,
  listOf,
  mapOf,
  named,
  option,
  options,
  text,
  tuple,
  union,
  withAliases,
} from './shape.js';

export const CONVERSIONS: Table = {
  clone: option(BOOLEAN, 'Passes on a structured clone of the value.'),
  parseValAs: option(choice(Object.keys(PARSERS)), 'Converts the value.'),
  translate: option(NUMBER, 'Adds this number to the value.'),
  equals: option(ANY, 'Gives true when the value is strictly equal to this, else false.'),
  trueVal: option(ANY, 'Stands in for a truthy value.'),
  falseVal: option(ANY, 'Stands in for a falsy value.'),
};

export const EVENT_HANDLING: Table = {
  vfe: option(PATH, 'Takes the value from this path on the event.'),
  eventFilter: option(
    mapOf(ANY),
    'Lets through only events with these values. Keys are paths; an array lists alternatives.',
  ),
  stopPropagation: option(BOOLEAN, 'Stops the event from going further.'),
};

export const TARGET_KIND = choice(Object.keys(TARGET_KINDS));
/** `true` stands for the natural value. */
export const VALUE_PATH = union(PATH, { kind: 'true' });

export const FIRE = named(
  'FireOptions',
  'The name of a bubbling, composed event, or its `type` and `init`.',
  union(
    STRING,
    options({
      type: option(STRING, 'The name of the event.'),
      init: option(mapOf(ANY), 'What the `CustomEvent` constructor gets, such as `bubbles`.'),
    }),
  ),
);

const SEARCHES: (keyof typeof OF)[] = ['upSearch', 'closest'];
const PLACES = Object.keys(OF).filter((name) => !(SEARCHES as string[]).includes(name));

const BINDING_TABLE = withAliases({
  val: option(ANY, 'A literal of any type, in place of a source.'),
  observe: option(SELECTOR, 'The source is the nearest element that matches this selector.'),
  observeClosest: option(SELECTOR, 'The source is the closest match: this element or an ancestor.'),
  observeSelf: option(BOOLEAN, 'The source is this element.'),
  observeName: option(STRING, 'The source is the form control with this name.'),
  observeWinObj: option(PATH, 'The source is this property of `window`, an event target.'),
  of: option(
    union(choice(PLACES), tuple([choice(SEARCHES), SELECTOR], 2)),
    'The source by its place, or by a search and a selector. The default is the host.',
  ),
  vft: option(
    VALUE_PATH,
    'Takes the value from this path on the source; `true` is its natural value.',
  ),
  on: option(text('event'), 'Reads again when the source dispatches this event.'),
  onSet: option(PATH, 'Reads again when this property of the source is assigned.'),
  skipInit: option(BOOLEAN, 'Waits for the first change instead of reading at the start.'),
  nudge: option(BOOLEAN, 'Enables a source that was sent with `disabled`.'),
  ...EVENT_HANDLING,
  ...CONVERSIONS,
});

function bindingWith(bindingOptions: Shape): Shape {
  return union(text('phrase'), bindingOptions, NUMBER, BOOLEAN, NULL, listOf(ANY), INSTANCE);
}

export const BINDING = named(
  'Binding',
  'A value to follow. A string is a phrase or an expression, so literal text needs quotes of its own or `{"val": "text"}`.',
  bindingWith(named('BindingOptions', 'A binding spelled out.', options(BINDING_TABLE))),
);

export const OBSERVANT_BINDING = named(
  'ObservantBinding',
  'The binding that feeds the target named by the key.',
  bindingWith(
    named(
      'ObservantBindingOptions',
      'A binding spelled out, with how its value is written.',
      options({
        ...BINDING_TABLE,
        as: option(TARGET_KIND, 'Makes the key an attribute, a class or a part.'),
        fire: option(FIRE, 'Dispatches an event after each write, with the value as `detail`.'),
      }),
    ),
  ),
);
