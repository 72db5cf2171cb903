import { inBrowser, shared } from './core/base/index.js';
import { ErrorLog } from './tools/inspector/error-log.js';

if (inBrowser) {
  void shared('inspector', () => {
    const errors = new ErrorLog();
    // The import is dynamic because lit-html needs a document as soon as it loads. The bundle
    // includes the imported module, so nothing is fetched.
    return import('./tools/inspector/inspector.js').then(({ Inspector }) => new Inspector(errors));
  });
}
