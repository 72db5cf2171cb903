// A tap's events come in several tasks, which the browser tests cannot produce.
import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { useSite } from './support/browser.js';

const CAUSES = ['pointerdown', 'touchstart', 'pointerup', 'touchend', 'mousedown', 'click'];

const pageFor = (cause) => `<!doctype html><script type=module src=/dist/be-kit.js></script>
  <div data-is-hostish><form action=/sent>
    <template be-switched='{if: "open", minMem: true}' data-cnt=2></template>
    <input name=q value=hello><button be-noticed='{${cause}: {prop: "open", val: false}}'>Go</button>
  </form></div>`;

describe('a tap on a submit button', () => {
  const site = useSite({
    routes: {
      '/sent': 'Sent',
      ...Object.fromEntries(CAUSES.map((cause) => [`/${cause}`, pageFor(cause)])),
    },
  });

  for (const cause of CAUSES) {
    it(`submits the fields that its ${cause} removes`, async () => {
      const { page } = await site.open(`/${cause}`, { hasTouch: true });
      await page.getByRole('button').tap();
      await page.waitForURL(/sent/);
      assert.equal(new URL(page.url()).search, '?q=hello');
    });
  }
});
