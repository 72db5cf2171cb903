import { ACTIONS } from './action.js';
import { ANY, BOOLEAN, NULL, NUMBER, mapOf, named, text, tuple, union } from './shape.js';

const SIMPLE = union(text('lookup'), NUMBER, BOOLEAN);
const PROPS = mapOf(ANY, 'target');
const ATTRIBUTES = mapOf(ANY, 'attribute');

const RULE = named(
  'TransformRule',
  'A path on the item; text and paths in turn; properties; or `[properties, events, attributes]`.',
  union(
    SIMPLE,
    NULL,
    PROPS,
    tuple([union(PROPS, NULL), union(ACTIONS, NULL), union(ATTRIBUTES, NULL)], 0),
    tuple([SIMPLE], 1, ANY),
  ),
);

export const TRANSFORM = named(
  'Transform',
  'What to write into the matches of each selector.',
  mapOf(RULE, 'selector'),
);
