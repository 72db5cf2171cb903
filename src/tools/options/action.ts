import { ARGUMENTS, LISTEN_TO } from '../../core/actions/index.js';
import { CONVERSIONS, EVENT_HANDLING, FIRE, TARGET_KIND, VALUE_PATH } from './binding.js';
import {
  ANY,
  BOOLEAN,
  NUMBER,
  PATH,
  SELECTOR,
  STRING,
  choice,
  mapOf,
  named,
  oneOrMore,
  option,
  options,
  text,
  union,
  withAliases,
} from './shape.js';

const LISTENER_OPTIONS = options({
  capture: option(BOOLEAN, 'Listens while the event travels down.'),
  once: option(BOOLEAN, 'Acts for one accepted event only.'),
  passive: option(BOOLEAN, 'Promises not to cancel the event.'),
  signal: option(ANY, 'An `AbortSignal` that ends the listening, when given from script.'),
});

export const ACTION_OPTIONS = named(
  'ActionOptions',
  'An action spelled out. It acts on the host unless it names another recipient.',
  options(
    withAliases({
      prop: option(STRING, 'Assigns the value to this path on the recipient, or to `$item.name`.'),
      plusEq: option(BOOLEAN, 'Adds the value to `prop`.'),
      toggleProp: option(BOOLEAN, 'Negates `prop`.'),
      as: option(TARGET_KIND, 'Makes `prop` an attribute, a class or a part.'),
      fn: option(PATH, 'Calls this method of the recipient with the recipient, value and event.'),
      withArgs: option(oneOrMore(choice(Object.keys(ARGUMENTS))), 'Picks the arguments of `fn`.'),
      fire: option(FIRE, 'Dispatches an event with the value as `detail`.'),
      do: option(
        text('statements'),
        'Runs statements such as `open = !open`. The value is `$value`.',
      ),

      toSelf: option(BOOLEAN, 'The recipient is this element.'),
      toClosest: option(SELECTOR, 'The recipient is the closest match.'),
      toNearestUpMatch: option(
        SELECTOR,
        'The recipient is the nearest match before or around this element.',
      ),
      tocoho: option(SELECTOR, 'The recipient is the closest match, or the host if there is none.'),
      toUpShadow: option(
        STRING,
        'The recipient by id: `id` here, `../id` a root up, `/id` in the document.',
      ),

      val: option(ANY, 'A literal value.'),
      vft: option(
        VALUE_PATH,
        'Takes the value from this path on the element; `true` is its natural value.',
      ),
      valFromItem: option(
        PATH,
        'Takes the value from the row: a path on its item, `.` or `$index`.',
      ),
      ...CONVERSIONS,

      ...EVENT_HANDLING,
      preventDefault: option(BOOLEAN, 'Cancels the event.'),
      debounce: option(NUMBER, 'Acts once this many milliseconds pass with no further event.'),
      throttle: option(NUMBER, 'Acts at once, and then not for this many milliseconds.'),
      selfOnly: option(BOOLEAN, 'Ignores events that come from descendants.'),
      listenTo: option(choice(Object.keys(LISTEN_TO)), 'Listens there instead of on the element.'),
      eventListenerOptions: option(union(LISTENER_OPTIONS, BOOLEAN), 'Goes to `addEventListener`.'),
      doInit: option(BOOLEAN, 'Also acts once at the start.'),
      nudge: option(BOOLEAN, 'Enables the element, if it was sent with `disabled`.'),
    }),
  ),
);

const ACTION = named(
  'Action',
  'The name of a method, statements, or options.',
  union(text('action'), ACTION_OPTIONS),
);

export const ACTIONS = named(
  'Actions',
  'Actions by event name, by `.` for the default event, or by `property:onSet` for assignments.',
  mapOf(oneOrMore(ACTION), 'event'),
);
