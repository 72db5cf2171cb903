// This folder holds all that the library knows about form controls, both built-in and custom: how
// each kind is read, written, grouped and watched. It also tracks which nodes the current click or
// key press needs. Other folders call these functions rather than check a control's `type`.
export { defaultEventsOf } from './default-event.js';
export { copyInDefaultState, differsFromDefault } from './defaults.js';
export { asNonEdit, asOneEdit, editing, watchUser } from './editing.js';
export {
  afterGesture,
  isInUse,
  isBeingClicked,
  isGestureUnderWay,
  mustKeepLayout,
  hasPendingUpdates,
  allNodesInUse,
  pageSettled,
  pressedWithin,
  protectEvent,
} from './gesture.js';
export { watchGroupOf } from './watch-group.js';
export { peersOf, readByName, checkedAmong } from './groups.js';
export { isRevisited, restoration } from './restoration.js';
export {
  Change,
  INPUT_ATTRIBUTES,
  announceAttribute,
  isSettling,
  watchControl,
} from './watch-control.js';
export { showAndReapply, isControlStateWrite } from './reapplying.js';
export {
  CUSTOM,
  type Control,
  EDITABLE,
  editEventsOf,
  formOf,
  stateElementOf,
  isNativeControl,
  isRadio,
  kindOf,
  readControl,
  valueOfBox,
} from './kinds.js';
export { typedValueAmong, noteTypedValue } from './typed-values.js';
export {
  awaitsOptions,
  chooserAround,
  isChooser,
  isHiddenWithin,
  missingOptions,
  optionsOf,
} from './options.js';
export {
  HIDDEN_RADIO_SEPARATOR,
  type Replacements,
  isLabelable,
  deselectHiddenOptions,
  replacementsForControl,
  uncheckIfOtherChosen,
} from './hidden-controls.js';
export { looksLikeBox, showValue } from './writing.js';
