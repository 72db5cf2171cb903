// Reads nodes safely. A form's fields hide its members and a frame has classes of its own, so the
// rest of the library asks here rather than use `instanceof` or a node's members.
export { ADDED_CLASSES, FOUND, HOSTISH, OFF, PARKABLE, PARKED, SCOPED, hiddenByMarkup, ownAttributeOf } from './markers.js';
export {
  type Root,
  afterTransitions,
  attributeOf,
  closest,
  hasLoaded,
  isBlank,
  isComment,
  isConnected,
  isCustom,
  isElement,
  isNode,
  isParsed,
  isRendered,
  isTemplate,
  isText,
  matches,
  native,
  nextOf,
  outerOf,
  parentOf,
  place,
  rootOf,
  selectAll,
  shadowHostOf,
  tagOf,
  windowOf,
} from './nodes.js';
export { isLeftToPlatform, isPlatformProperty, reflectedAttribute } from './platform.js';
