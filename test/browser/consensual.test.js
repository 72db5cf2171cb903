import 'be-kit';
import { attribute, expectErrors, nextTask } from './bindings/helpers.js';
import { assign, click, expect, mount, mountShadow, settled } from './support.js';

const master = (options = {}, more = '') =>
  `<input type=checkbox ${more} ${attribute('be-consensual', options)}>`;
const member = (more = '') => `<input type=checkbox class=m be-consensual-member ${more}>`;
const boxes = (host) => [...host.querySelectorAll('input')];
/** A character for each box: x is on, o is off, and - is mixed. */
const states = (host) =>
  boxes(host)
    .map((box) => (box.indeterminate ? (box.checked ? '?' : '-') : box.checked ? 'x' : 'o'))
    .join('');

for (const options of [{}, { elementSelector: '.m' }]) {
  describe(`be-consensual ${JSON.stringify(options)}`, () => {
    const group = (...members) =>
      mount(master(options) + members.map((more) => member(more)).join(''));

    it('lets the members decide at the start', async () => {
      const host = await mount(master(options, 'checked') + member() + member());
      expect(states(host)).to.equal('ooo');
    });

    it('follows clicks in both directions', async () => {
      const host = await group('checked', '');
      expect(states(host)).to.equal('-xo');
      for (const [index, after] of [
        [0, 'xxx'],
        [1, '-ox'],
        [2, 'ooo'],
        [0, 'xxx'],
        [0, 'ooo'],
      ]) {
        await click(boxes(host)[index]);
        expect(states(host)).to.equal(after);
      }
    });

    it('follows assignments in both directions', async () => {
      const host = await group('', '');
      for (const [index, checked, after] of [
        [0, true, 'xxx'],
        [1, false, '-ox'],
        [0, false, 'ooo'],
      ]) {
        await assign(boxes(host)[index], { checked });
        expect(states(host)).to.equal(after);
      }
    });

    it('takes two clicks on the master in one task', async () => {
      const host = await group('', '');
      host.firstChild.click();
      await click(host.firstChild);
      expect(states(host)).to.equal('ooo');
    });

    it('fires input and change on the members that a click changes', async () => {
      const host = await group('id=a checked', 'id=b');
      const heard = [];
      for (const type of ['input', 'change'])
        host.addEventListener(
          type,
          ({ target }) => target.id && heard.push(`${type} ${target.id}`),
        );
      await click(host.firstChild);
      await assign(host.firstChild, { checked: false });
      expect(heard).to.eql(['input b', 'change b']);
    });

    it('counts members that come and go, and is off with none', async () => {
      const host = await group('checked');
      host.insertAdjacentHTML('beforeend', member());
      await settled();
      expect(states(host)).to.equal('-xo');
      for (const after of ['xx', 'o']) {
        host.lastChild.remove();
        await settled();
        expect(states(host)).to.equal(after);
      }
      await click(host.firstChild);
      expect(states(host)).to.equal('o');
    });

    it('neither changes nor counts disabled members', async () => {
      const host = await mount(
        `${master(options)}${member()}${member('disabled')}<fieldset disabled>${member('checked')}</fieldset>`,
      );
      expect(states(host)).to.equal('ooox');
      await click(host.firstChild);
      expect(states(host)).to.equal('xxox');
      await click(host.firstChild);
      await assign(host.lastChild, { disabled: false });
      expect(states(host)).to.equal('-oox');
    });

    it('follows a form reset', async () => {
      const host = await mount(`<form>${master(options)}${member('checked')}${member()}</form>`);
      await click(boxes(host)[0]);
      host.firstChild.reset();
      await settled();
      expect(states(host)).to.equal('-xo');
    });

    it('sets a range on shift-click, in either direction', async () => {
      const host = await group('', '', 'disabled', '', '');
      const shiftClick = (index) =>
        boxes(host)[index].dispatchEvent(
          new MouseEvent('click', { shiftKey: true, bubbles: true }),
        );
      await click(boxes(host)[1]);
      shiftClick(4);
      await settled();
      expect(states(host)).to.equal('-xxoxo');
      shiftClick(2);
      await settled();
      expect(states(host)).to.equal('-xoooo');
    });
  });
}

describe('be-consensual', () => {
  it('takes memberAttr, in its data- form too', async () => {
    const host = await mount(
      `${master({ memberAttr: 'pick' })}<input type=checkbox pick><input type=checkbox data-pick>${member()}`,
    );
    await click(host.firstChild);
    expect(states(host)).to.equal('xxxo');
  });

  it('takes other properties and values on both sides', async () => {
    const options = {
      ...{ memberProp: 'title', memberTrueVal: 'on', memberFalseVal: 'off' },
      ...{ selfProp: 'lang', selfTrueVal: 'all', selfFalseVal: 'none' },
    };
    const {
      children: [all, one],
    } = await mount(
      `<p ${attribute('be-consensual', options)}></p><p be-consensual-member title=other></p>`,
    );
    expect(all).to.include({ lang: 'none', indeterminate: true });
    await assign(all, { lang: 'all' });
    expect([one.title, all.indeterminate]).to.eql(['on', false]);
    await assign(one, { title: 'off' });
    expect(all).to.include({ lang: 'none', indeterminate: false });
  });

  it('reads states by selector, and writes prop', async () => {
    const options = {
      elementSelector: 'p',
      onStateSelector: '.on',
      offStateSelector: '.off',
      prop: 'className',
      trueVal: 'on',
      falseVal: 'off',
    };
    const host = await mount(`${master(options)}<p></p>`);
    expect(states(host)).to.equal('-');
    await click(host.firstChild);
    expect(host.lastChild.className).to.equal('on');
    host.lastChild.setAttribute('class', 'off');
    await settled();
    expect(states(host)).to.equal('o');
  });

  it('does not count itself', async () => {
    expect(states(await mount(master({ elementSelector: 'input' }) + member('checked')))).to.equal(
      'xx',
    );
  });

  it('stays in its root', async () => {
    const host = await mount(member());
    const root = await mountShadow(`<be-consensual></be-consensual>${master()}${member()}`);
    await click(boxes(root)[0]);
    expect([states(root), states(host)]).to.eql(['xx', 'o']);
  });

  it('keeps to within, and follows a fieldset around it', async () => {
    const list = `<p>${master({ within: 'p' })}${member('checked')}</p>`;
    const host = await mount(`<fieldset disabled>${list}${list}</fieldset>`);
    await assign(host.firstChild, { disabled: false });
    await click(boxes(host)[0]);
    expect(states(host)).to.equal('ooxx');
  });

  const trees = {
    within: (inner) => [{ within: 'div' }, { within: 'p' }, inner],
    memberAttr: (inner) => [
      {},
      { memberAttr: 'leaf' },
      inner.replaceAll('be-consensual-member', 'leaf'),
    ],
  };
  for (const [kind, build] of Object.entries(trees)) {
    it(`passes changes up and down a tree built with ${kind}`, async () => {
      const [top, branch, leaves] = build(member() + member());
      const host = await mount(
        `${master(top)}<p>${master(branch, 'be-consensual-member')}${leaves}</p>${member()}`,
      );
      for (const [index, after] of [
        [2, '--xoo'],
        [1, '-xxxo'],
        [4, 'xxxxx'],
        [3, '--xox'],
        [0, 'xxxxx'],
        [0, 'ooooo'],
      ]) {
        await click(boxes(host)[index]);
        expect(states(host)).to.equal(after);
      }
    });
  }

  it('writes through be-bound members to their items', async () => {
    const items = [{ on: true }, { on: false }];
    const host = await mount(
      `${master()}<template be-repeated='{"list":"items"}'>${member("be-bound='$item.on'")}</template>`,
      { items },
    );
    expect(states(host)).to.equal('-xo');
    await click(host.firstChild);
    expect(items).to.eql([{ on: true }, { on: true }]);
    await assign(host, { items: [{ on: false }] });
    expect(states(host)).to.equal('oo');
  });

  it('changes nothing for a canceled click', async () => {
    const host = await mount(master() + member('checked') + member());
    host.addEventListener('click', (event) => event.preventDefault());
    await click(host.firstChild);
    await nextTask();
    expect(states(host)).to.equal('-xo');
  });

  for (const [options, code] of [
    [{ elementSelector: '[[' }, 'bad-selector'],
    [{ memberAttr: 'a]' }, 'bad-option'],
    [{ within: 'nav' }, 'missing-target'],
  ]) {
    it(`reports ${JSON.stringify(options)}`, async () => {
      await mount(master(options));
      expectErrors(code);
    });
  }
});
