import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { useSite } from './support/browser.js';

describe('a bound Date', () => {
  const site = useSite({
    routes: {
      '/dates.html': `<script type=module>
        import { defineScope, reactive } from '/dist/be-kit.js';
        window.state = reactive({ day: new Date('2027-01-10'), due: new Date(2027, 0, 10, 18) });
        defineScope('dates', () => state);
      </script>
      <form be-scoped=dates><input type=date be-bound=day><input type=date be-bound=due><input type=time be-bound=due></form>`,
    },
  });

  // Each time is midnight in UTC.
  for (const [timezoneId, time] of [
    ['America/New_York', '19:00'],
    ['Asia/Tokyo', '09:00'],
  ]) {
    it(`keeps its day in ${timezoneId}`, async () => {
      const { page } = await site.open('/dates.html', { timezoneId });
      const fields = page.locator('input');
      const values = () => fields.evaluateAll((all) => all.map(({ value }) => value));
      await fields.last().fill(time);
      assert.deepEqual(await values(), ['2027-01-10', '2027-01-10', time]);
      for (const at of [0, 1]) await fields.nth(at).fill('2027-07-20');
      assert.deepEqual(await values(), ['2027-07-20', '2027-07-20', time]);
      assert.equal(
        await page.evaluate(() => window.state.day.toJSON()),
        '2027-07-20T00:00:00.000Z',
      );
    });
  }
});
