import { describe, it } from 'node:test';
import { takeErrors, useInspectedPages } from './support.js';

describe("the inspector's problems", () => {
  const open = useInspectedPages();

  it('lists an unresolved source until it arrives', async () => {
    const { page, show, lists } = await open(
      '<p be-observant="of #late"></p><b be-noticed="{}"></b>',
    );
    await show('Problems');
    await lists('.name', ['p']);
    await lists('.binding', ['#late source not found']);
    await page.evaluate(() =>
      document.body.append(Object.assign(document.createElement('input'), { id: 'late' })),
    );
    await lists('.empty', ['No errors and no unresolved sources.']);
  });

  for (const scripts of [
    ['inspect.js', 'be-kit.js'],
    ['be-kit.js', 'inspect.js'],
    ['be-kit.min.js', 'inspect.js'],
  ]) {
    it(`shows errors from the start, once, with ${scripts.join(' before ')}`, async () => {
      const { problems, lists } = await open(
        `<p be-observant="{a: 1 b: 2}"></p>
         <template be-switched="{lhs: 1}"></template>
         <i be-observant="{a: {os: true, vft: 'ownerDocument'}}"></i>
         <div be-bound="a"></div>
         <be-hive overrides="[]"></be-hive>`,
        { scripts },
      );
      await lists('.error b', ['bad-json', 'bad-option', 'refused', 'wrong-element', 'bad-option']);
      await lists('.entry:first-child .error', [
        "bad-json be-observant: bad JSON5: invalid character 'b' at line 1, column 7",
      ]);
      await takeErrors(problems, 5);
    });
  }

  it('drops an error when the attribute is corrected or the element leaves', async () => {
    const { page, problems, lists } = await open(
      '<p be-noticed="{"></p><i be-noticed="{"></i><be-hive overrides="{"></be-hive>',
    );
    await lists('#Problems', ['Problems 3']);
    await page.evaluate(() => document.querySelector('p').setAttribute('be-noticed', '{}'));
    await lists('#Problems', ['Problems 2']);
    await page.evaluate(() => document.querySelector('be-hive').setAttribute('overrides', '{}'));
    await lists('#Problems', ['Problems 1']);
    await page.evaluate(() => document.querySelector('i').remove());
    await lists('#Problems', ['Problems 0']);
    await takeErrors(problems, 3);
  });

  it('counts a repeated error', async () => {
    const { page, problems, lists } = await open(
      `<div data-is-hostish><button id="save" be-noticed="{click: 'save'}">Save</button></div>`,
    );
    await page.locator('#save').click({ clickCount: 3 });
    await lists('.error b', ['missing-method']);
    await page.getByText('(3 times)').waitFor();
    await takeErrors(problems, 3);
  });

  it('lays an error in a closed root at the element, not at the host', async () => {
    const { problems, show, lists } = await open(`<x-box><template shadowrootmode="closed">
      <be-hive></be-hive><b be-noticed="{"></b></template></x-box>`);
    await show('Problems');
    await lists('.name', ['x-box › b']);
    await lists('.error b', ['bad-json']);
    await takeErrors(problems, 1);
  });
});
