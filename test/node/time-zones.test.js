import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { useSite } from './support/browser.js';

describe('dates and formats', () => {
  const site = useSite({
    routes: {
      '/formats.html': `<script src=/dist/be-kit.global.js></script><form be-scoped be-persistent="day, due">
        <input type=date be-bound="day, parseValAs: date"><input type=datetime-local be-bound="due, parseValAs: date">
        <div lang=en-US><p be-observant="$date(day)"></p><p be-observant="$date(due)"></p>
          <p be-observant="$date('2027', {year: 'numeric'})"></p><p be-observant="$date(1799625600000)"></p></div>
        <b be-observant="$plural(1, '# item', '# items')"></b>
        <b lang=en-US be-repeated="n of [0.3 - 0.1 - 0.2, -0.01]" be-observant="$money(n, 'USD')"></b></form>`,
      '/dates.html': `<script type=module>
        import { defineScope, reactive } from '/dist/be-kit.js';
        window.state = reactive({ day: new Date('2027-01-10'), due: new Date(2027, 0, 10, 18) });
        defineScope('dates', () => state);
      </script>
      <form be-scoped=dates><input type=date be-bound=day><input type=date be-bound=due><input type=time be-bound=due></form>`,
    },
  });

  it('a parsed day and a year are formatted as themselves in New York', async () => {
    const { page } = await site.open('/formats.html', { timezoneId: 'America/New_York' });
    await page.fill('[type=date]', '2027-01-10');
    await page.fill('[type=datetime-local]', '2027-01-10T19:00');
    const expected = ['1/10/2027', '1/10/2027', '2027', '1/10/2027'];
    assert.deepEqual(await page.locator('p').allTextContents(), expected);
    await page.reload();
    assert.deepEqual(await page.locator('p').allTextContents(), expected);
  });

  it("a plural does not follow the browser's language, and a rounded zero has no sign", async () => {
    const { page } = await site.open('/formats.html', { locale: 'ja-JP' });
    assert.deepEqual(await page.locator('b').allTextContents(), ['1 item', '$0.00', '-$0.01']);
  });

  // Each time is midnight in UTC.
  for (const [timezoneId, time] of [
    ['America/New_York', '19:00'],
    ['Asia/Tokyo', '09:00'],
  ]) {
    it(`a bound Date keeps its day in ${timezoneId}`, async () => {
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
