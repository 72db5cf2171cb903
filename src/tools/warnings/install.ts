// The build adds this module to the library's entries in dist/dev. Nothing else imports it.
import { inBrowser, shared } from '../../core/base/index.js';
import { listenInDevelopment } from '../../core/inspection/index.js';
import { reviewAttributesLater } from './attributes.js';
import { noteValueWrite } from './custom-values.js';
import { explain } from './explain.js';
import { reviewOptions } from './options.js';
import { reviewRadioLater } from './radios.js';
import { noteEvaluated, noteLocated, reviewSourcesLater } from './sources.js';

if (inBrowser) {
  shared('warnings', () => {
    listenInDevelopment({
      onConfigured(behavior) {
        reviewOptions(behavior);
        reviewRadioLater(behavior);
        reviewSourcesLater(behavior);
      },
      onStructureChange: reviewAttributesLater,
      onEvaluated: noteEvaluated,
      onLocated: noteLocated,
      onValueWrite: noteValueWrite,
      onReporting: explain,
    });
    return true;
  });
}
