import { inBrowser, shared } from './core/base/index.js';
import { ErrorLog } from './tools/inspector/error-log.js';

if (inBrowser) {
  void shared('inspector', () => {
    const errors = new ErrorLog();
    // lit-html needs a document as soon as it loads. The bundle holds it, so nothing is fetched.
    return import('./tools/inspector/inspector.js').then(({ Inspector }) => new Inspector(errors));
  });
}
