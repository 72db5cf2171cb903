// What a visitor does with each example, by page and section id. `live` is the running example.
import assert from 'node:assert/strict';
import { eventually, hasFocus, hasTicks, shows, textsOf } from './support.js';

const press = (live, name) => live.getByRole('button', { name }).click();
const hasValue = (control, value) => eventually(() => control.inputValue(), value);

export const exercises = {
  'index.html': {
    async main(live) {
      await shows(live.locator('p'), 'Cups of tea: 1');
      await live.getByRole('button').dblclick();
      await shows(live.locator('p'), 'Cups of tea: 3', 'A pot is cheaper.');
    },
  },

  'be-scoped.html': {
    async data(live) {
      await live.getByLabel('Next stop').pressSequentially('Porto\n');
      await shows(live.locator('.note'), 'Lisbon → Porto');
      await hasValue(live.getByLabel('Next stop'), '');
    },
    async nested(live) {
      await press(live, 'Spaces');
      await shows(live.locator('button'), 'Tabs', 'Spaces', 'Vote');
      await press(live, 'Vote');
      await shows(live.locator('.note'), '1 vote');
    },
    async form(live) {
      await shows(live.locator('.note'), 'Release notes');
      await live.getByLabel('Draft').check();
      await shows(live.locator('.note'), 'Release notes (draft)');
    },
    async defined(live) {
      await press(live, 'Lap');
      await shows(live.locator('li'), '4.2 s', '0 s');
      await press(live, 'Start');
      await eventually(async () => (await live.locator('output').textContent()) > 0, true);
    },
  },

  'be-computed.html': {
    async totals(live) {
      await shows(live.locator('output'), '$92.40', '$30.80');
      await live.getByLabel('Tip').selectOption('20%');
      await live.getByLabel('People').fill('0');
      await shows(live.locator('output'), '$100.80', '');
    },
    async filter(live) {
      await live.getByLabel('Find').fill('lder');
      await shows(live.locator('li, .note'), 'Alder', 'Elder', '2 of 4');
    },
  },

  'be-persistent.html': {
    async draft(live, page) {
      await live.getByLabel('Draft').pressSequentially('Hello');
      await live.getByLabel('Pinned').check();
      await page.goto(page.url());
      await hasValue(live.getByLabel('Draft'), 'Hello');
      await hasTicks(live.getByLabel('Pinned'), 'x');
    },
    async key(live) {
      for (const name of ['Cups', 'Cups', 'Plates']) await press(live, name);
      await shows(live.locator('button'), 'Cups: 2', 'Wash 2', 'Plates: 1');
      await press(live, 'Wash');
      await shows(live.locator('button'), 'Cups: 0', 'Wash 0', 'Plates: 1');
    },
  },

  'be-sharing.html': {
    async all(live) {
      await press(live, 'Buy one');
      await shows(live.locator('p'), 'Desk lamp by Workshop, green', '2 left');
    },
    async some(live) {
      await press(live, 'One more');
      await shows(live.locator('p'), '31 crates');
    },
  },

  'be-switched.html': {
    async condition(live) {
      const [box, field] = [live.getByRole('checkbox'), live.getByLabel('For the driver')];
      await box.check();
      await field.fill('Side door');
      await box.uncheck();
      await shows(live.locator('label'), 'Add instructions');
      await box.check();
      await hasValue(field, 'Side door');
    },
    async chain(live) {
      await shows(live.locator('p'), 'Liquid');
      await live.getByLabel('Water').press('ArrowDown');
      await shows(live.locator('p'), 'Ice');
      await live.getByLabel('Water').fill('100');
      await shows(live.locator('p'), 'Steam');
    },
    async media(live, page) {
      await shows(live.locator('p'), 'This window is wide.');
      await page.setViewportSize({ width: 400, height: 800 });
      await shows(live.locator('p'), 'This window is tall.');
    },
    async transition(live) {
      await live.evaluate((element) => {
        window.fades = 0;
        element.addEventListener('transitionrun', (event) => {
          if (event.propertyName === 'opacity') window.fades++;
        });
      });
      const fades = () => live.evaluate(() => window.fades);
      await live.getByRole('checkbox').check();
      await eventually(fades, 1);
      await live.getByRole('checkbox').uncheck();
      await eventually(fades, 2);
      await shows(live.locator('p'));
    },
    async server(live) {
      await live.getByRole('checkbox').uncheck();
      await shows(live.locator('p'));
      await live.getByRole('checkbox').check();
      await shows(live.locator('p'), 'The shop closes early on Friday.');
    },
    async lazy(live) {
      await live.scrollIntoViewIfNeeded();
      await shows(live.locator('.note'));
      await live.getByRole('region').press('End');
      await shows(live.locator('.note'), 'Created just now.');
    },
  },

  'be-observant.html': {
    async text(live) {
      await live.getByLabel('Team').fill('Support');
      await shows(live.locator('p'), 'Welcome, Support.');
      assert.ok(await live.getByRole('button').isDisabled());
      await live.getByRole('checkbox').check();
      assert.ok(await live.getByRole('button').isEnabled());
    },
    async map(live) {
      await live.getByLabel('Color').fill('#0000ff');
      await live.getByLabel('Opacity').press('ArrowLeft');
      await live.getByLabel('Round').check();
      assert.equal(
        await live.locator('.swatch.round').evaluate(({ style }) => style.cssText),
        'background-color: rgb(0, 0, 255); opacity: 0.99;',
      );
    },
    async sentence(live) {
      await live.getByRole('slider').press('ArrowRight');
      assert.equal(await live.locator('meter').getAttribute('value'), '0.61');
    },
    async marker(live) {
      await live.getByRole('slider').press('ArrowRight');
      assert.equal(await live.locator('progress').getAttribute('value'), '31');
    },
    async bare(live) {
      await shows(live.locator('output'), 'Packed');
      await press(live, 'Ship it');
      await shows(live.locator('output'), 'Shipped');
    },
  },

  'be-noticed.html': {
    async counter(live) {
      await press(live, 'One more');
      await press(live, 'One more');
      await shows(live.locator('output'), '2');
      await press(live, 'Reset');
      await shows(live.locator('output'), '0');
    },
    async method(live) {
      await shows(live.locator('output'), '1');
      await live.evaluate(() => void (Math.random = () => 0.5));
      await press(live, 'Roll');
      await shows(live.locator('output'), '4');
    },
    async dialog(live) {
      await press(live, 'Opening hours');
      assert.equal(await live.locator(':modal').count(), 1);
      await press(live, 'Close');
      await hasFocus(live.getByRole('button', { name: 'Opening hours' }));
    },
    async outside(live, page) {
      const dismissals = [
        () => page.keyboard.press('Escape'),
        () => page.locator('h1').click(),
        () => press(live, 'Help'),
      ];
      for (const dismiss of dismissals) {
        await press(live, 'Help');
        await live.locator('.note').click();
        await shows(live.locator('[aria-expanded=true]'), 'Help');
        await dismiss();
        await shows(live.locator('.note, [aria-expanded=true]'));
      }
    },
    async debounce(live) {
      await live.getByLabel('Note').pressSequentially('Buy tea');
      await shows(live.locator('output'), 'Buy tea');
    },
    async options(live) {
      await live.getByRole('button').dblclick();
      await shows(live.locator('output'), '10');
    },
  },

  'be-repeated.html': {
    async list(live) {
      await press(live, 'Add a step');
      await shows(live.locator('li'), 'Boil', 'Steep', 'Pour');
    },
    async keyed(live) {
      await live.getByLabel('Ship').fill('On Friday');
      await live.getByRole('button').last().press('Enter');
      await shows(live.locator('b'), 'Ship', 'Design', 'Build');
      await hasValue(live.locator('input').first(), 'On Friday');
      await hasFocus(live.getByRole('button').first());
    },
    async nested(live) {
      await shows(live.locator('h3, li'), 'Strings', 'Violin', 'Cello', 'Brass', 'Horn', 'Tuba');
    },
    async window(live) {
      await shows(live.locator('span'), 'Mon', 'Tue', 'Wed');
      await live.getByRole('slider').press('End');
      await shows(live.locator('span'), 'Fri', 'Sat', 'Sun');
    },
    async transform(live) {
      await shows(live.locator('li'), 'Mercury orbits in 88 days', 'Venus orbits in 225 days');
    },
    async svg(live) {
      const widths = (bars) => bars.map((bar) => bar.getBBox().width);
      assert.deepEqual(await live.locator('svg > rect').evaluateAll(widths), [90, 55, 70]);
    },
  },

  'be-bound.html': {
    async shared(live) {
      await hasValue(live.getByLabel('Exactly'), '40');
      await live.getByLabel('Exactly').fill('75');
      await hasValue(live.getByLabel('Volume'), '75');
      await press(live, 'Mute');
      await hasValue(live.getByLabel('Exactly'), '0');
    },
    async controls(live) {
      await hasTicks(live.locator('fieldset input'), '.x.x');
      await live.getByLabel('Table').press('ArrowUp');
      await live.getByRole('combobox').press('ArrowUp');
      await live.getByLabel('Cup').check();
      await live.getByLabel('Milk').check();
      const order = { table: 5, tea: 'Assam', size: 'cup', extras: ['honey', 'milk'] };
      await shows(live.locator('code'), JSON.stringify(order));
    },
    async rows(live) {
      await live.getByLabel('Plums').press('ArrowUp');
      await shows(live.locator('b'), '$6', '$10');
    },
  },

  'be-consensual.html': {
    async all(live) {
      const boxes = live.getByRole('checkbox');
      await hasTicks(boxes, '-x....');
      await live.getByLabel('Capers').click();
      await live.getByLabel('Peppers').click({ modifiers: ['Shift'] });
      await hasTicks(boxes, 'xxxxx.');
      await live.getByLabel('All toppings').click();
      await hasTicks(boxes, '......');
    },
    async tree(live) {
      const boxes = live.getByRole('checkbox');
      await hasTicks(boxes, '--x..');
      await live.getByLabel('Files').click();
      await hasTicks(boxes, '-xxx.');
      await live.getByLabel('All permissions').click();
      await hasTicks(boxes, 'xxxxx');
    },
  },

  'be-definitive.html': {
    async name(live) {
      await live.getByRole('button').last().click();
      await shows(live.locator('button'), '0 likes', '1 like');
    },
    async properties(live) {
      await live.getByRole('slider').press('End');
      await shows(live.locator('disk-usage label'), 'Archive is 82% full', 'Scratch is 100% full');
    },
    async state(live) {
      await press(live, 'Spaces');
      await shows(live.locator('button'), 'Tabs: 3', 'Spaces: 1');
    },
  },

  'be-searching.html': {
    async live(live) {
      const text = await textsOf(live.locator('p'));
      await shows(live.locator('mark'), 'Tide', 'tide', 'tide');
      await live.getByLabel('Find').fill('moon');
      await shows(live.locator('mark'), 'moon', 'moon');
      await shows(live.locator('p'), ...text);
    },
    async fixed(live) {
      await shows(live.locator('mark'), 'Mercury');
    },
  },

  'bindings.html': {
    async expressions(live) {
      const canBuy = (expected) => eventually(() => live.getByRole('button').isEnabled(), expected);
      await shows(live.locator('p'), '7 tickets for $139.93');
      await canBuy(false);
      await live.getByLabel('I agree').check();
      await canBuy(true);
      await live.getByLabel('Tickets').fill('0');
      await shows(live.locator('p'), 'Choose at least one.');
      await canBuy(false);
    },
    async statements(live) {
      await live.getByLabel('Next stop').fill('Porto');
      await live.getByLabel('Next stop').press('Enter');
      await shows(live.locator('span'), 'Lisbon', 'Porto');
      await press(live, 'Remove Lisbon');
      await shows(live.locator('span'), 'Porto');
    },
    async sources(live) {
      await live.getByLabel('From').fill('Faro');
      await live.getByLabel('To').fill('Braga');
      await live.getByLabel('Seats').press('ArrowUp');
      await shows(live.locator('p'), 'Faro to Braga for 3, from platform 5');
    },
    async arithmetic(live) {
      await shows(live.locator('p'), '11 of 40 characters', '12 cells');
      await live.getByLabel('Title').clear();
      await live.getByLabel('Rows').press('ArrowUp');
      await shows(live.locator('p'), '0 of 40 characters', 'A title is needed.', '16 cells');
    },
    async options(live) {
      await shows(live.locator('output'), 'closed');
      await live.getByText('Returns').click();
      await shows(live.locator('output'), 'open');
    },
    async event(live) {
      await shows(live.locator('kbd'), 'none');
      await live.getByRole('textbox').press('q');
      await shows(live.locator('kbd'), 'KeyQ');
    },
  },

  'shadow-dom/index.html': {
    async declarative(live) {
      await live.getByLabel('Time').press('ArrowRight');
      await shows(live.locator('p'), '5 km is 5000 m', '3 h is 180 min');
    },
    async lit(live) {
      await live.getByLabel('Trip').fill('Hill walk');
      await press(live, 'Pack Raincoat');
      await shows(live.locator('h3, li'), 'Hill walk: 2 to pack', 'Pack Map', 'Pack Flask');
      await press(live, 'Pack Map');
      await press(live, 'Pack Flask');
      await shows(live.locator('h3, li, p'), 'Hill walk: 0 to pack', 'All packed.');
    },
  },
};
