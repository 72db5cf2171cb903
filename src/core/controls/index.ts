// All that the library knows of controls: how each kind, built-in or custom, is read, written,
// grouped and heard, and what the gesture under way needs. The rest asks here, rather than look at
// a `type` itself.
export { defaultEventsOf } from './default-event.js';
export { readDefault } from './defaults.js';
export { asEcho, asOneEdit, editing, watchUser } from './editing.js';
export {
  afterGesture,
  isAtStake,
  isBeingTicked,
  isGestureUnderWay,
  isLayoutAtStake,
  isPageBehind,
  nodesAtStake,
  pageSettled,
  pressedWithin,
  protect,
} from './gesture.js';
export { watchGroupOf } from './group-hearing.js';
export { peersOf, readByName, tickedAmong } from './groups.js';
export { Change, isSettling, watchControl, watchRestoration } from './hearing.js';
export { keepValue, takesValueAsControl } from './keeping.js';
export {
  CUSTOM,
  type Control,
  EDITABLE,
  editEventsOf,
  formOf,
  holderOf,
  isNativeControl,
  isRadio,
  kindOf,
  readControl,
  valueOfBox,
} from './kinds.js';
export { meaningAmong, noteMeaning } from './meanings.js';
export {
  awaitsOptions,
  chooserAround,
  isChooser,
  isHiddenWithin,
  missingOptions,
  optionsOf,
} from './options.js';
export {
  ALIAS,
  type StandIns,
  isLabelable,
  leaveHiddenOptions,
  standInsForControl,
  yieldCheck,
} from './retiring.js';
export { looksLikeBox, showValue } from './writing.js';
