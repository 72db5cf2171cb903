import { engines, requireBrowser } from './find-browser.mjs';
import { reportFailure } from './project.mjs';

for (const engine of engines) {
  try {
    console.log(`${engine}: ${requireBrowser(engine)}`);
  } catch (error) {
    reportFailure(error);
  }
}
