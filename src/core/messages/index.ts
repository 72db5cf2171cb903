// This folder has subscriptions and error reporting. Parts of the library subscribe to DOM events
// and to each other's topics, and all listeners of one object share the work of watching it. Every
// error that is reported reaches the page as one `be-error` event.
export {
  type ErrorCode,
  type ErrorDetail,
  Fault,
  SyntaxFault,
  describeElement,
  fail,
  quote,
  report,
  warn,
} from './errors.js';
export {
  PAGE_TOPICS,
  type Listener,
  type Stop,
  Topic,
  listen,
  publish,
  stopAll,
  subscribe,
  syncSubscriptions,
  subscribeToEvent,
} from './topics.js';
