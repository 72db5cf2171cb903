// How parts of the library hear of events and of each other, and how faults reach the page. Any
// number of listeners cost an object one subscription, and every fault becomes one `be-error`.
export {
  type ErrorCode,
  type ErrorDetail,
  Fault,
  SyntaxFault,
  describe,
  fail,
  quote,
  report,
  warn,
} from './errors.js';
export {
  CHANNEL,
  type Listener,
  type Stop,
  Topic,
  listen,
  publish,
  stopAll,
  subscribe,
  subscribeEach,
  subscribeToEvent,
} from './topics.js';
