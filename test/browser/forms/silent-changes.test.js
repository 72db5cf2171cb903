import 'be-kit';
import { sendKeys } from '@web/test-runner-commands';
import { servePage } from '../../support/pages.js';
import { allGot, got, probe } from '../bindings/helpers.js';
import {
  assign,
  attach,
  click,
  expect,
  mount,
  mountShadow,
  settled,
  type,
  until,
} from '../support.js';

const radio = (value, more = '') =>
  `<input type=radio name=size id=${value} value=${value} ${more}>`;

describe('radios as sources', () => {
  it('follows the one that loses its check, to a click or to script', async () => {
    const host = await mount(
      radio('s', 'checked') +
        radio('m') +
        ['#s', '@size', { ona: 'size', vft: 'id' }].map(probe).join(''),
    );
    await click(host.children[1]);
    expect(allGot(host)).to.eql([false, 'm', 'm']);
    await assign(host.children[0], { checked: true });
    expect(allGot(host)).to.eql([true, 's', 's']);
    await assign(host.children[0], { checked: false });
    expect(allGot(host)).to.eql([false, null, undefined]);
  });

  it('hears the events of the whole group', async () => {
    const bindings = [
      { ona: 'size', skipInit: true },
      { ona: 'size', on: 'change', vfe: 'target.id' },
    ];
    const host = await mount(radio('s', 'checked') + radio('m') + bindings.map(probe).join(''));
    await click(host.children[1]);
    expect(allGot(host)).to.eql(['m', 'm']);
  });

  it('groups them by form, the form attribute included', async () => {
    const host = await mount(`<form id=f>${radio('s', 'checked')}${probe('@size')}</form>
      <form>${radio('m', 'checked')}${probe('@size')}</form>${radio('l', 'form=f')}`);
    await click(host.lastChild);
    expect(allGot(host)).to.eql(['l', 'm']);
  });
});

describe('changes that fire no input event', () => {
  const form = `<form><input name=q value=start be-bound><input type=checkbox name=ok be-bound>
    <select name=pick be-bound><option>a<option selected>b</select>${radio('s', 'checked be-bound')}${radio('m')}
    ${['@q', '@ok', '@pick', '@size'].map(probe).join('')}</form>`;
  const edited = { q: 'typed', ok: true, pick: 'a', size: 'm' };
  const defaults = { q: 'start', ok: false, pick: 'b', size: 's' };

  it('follows a form reset', async () => {
    const host = await mount(form, edited);
    expect(allGot(host)).to.eql(Object.values(edited));
    host.firstChild.reset();
    await settled();
    expect(allGot(host)).to.eql(Object.values(defaults));
    expect(host).to.include(defaults);
  });

  it('follows a form reset in a shadow root', async () => {
    const root = await mountShadow(`${form}<be-hive></be-hive>`, edited);
    root.firstChild.reset();
    await settled();
    expect(allGot(root)).to.eql(Object.values(defaults));
  });

  it('lets an assignment just after a reset win', async () => {
    const host = await mount(form, edited);
    host.firstChild.reset();
    await assign(host, { q: 'loaded', ok: true });
    expect(allGot(host)).to.eql(['loaded', true, 'b', 's']);
  });

  it('changes nothing for a canceled reset', async () => {
    const host = await mount(form, edited);
    host.addEventListener('reset', (event) => event.preventDefault());
    host.firstChild.reset();
    await settled();
    expect(host).to.include(edited);
  });

  it('reads fields that the browser restored, at pageshow', async () => {
    const host = await mount(`<input name=q be-bound>${probe('@q')}`);
    host.firstChild.setRangeText('restored');
    dispatchEvent(new PageTransitionEvent('pageshow', { persisted: true }));
    await settled();
    expect([host.q, got(host)]).to.eql(['restored', 'restored']);
  });

  it('follows the fields that Back restores', async () => {
    const url = await servePage(
      `<!doctype html><script type=module src=/lib/be-kit.js></script>
      <form><input name=q></form>${probe('@q')}`,
      { 'Cache-Control': 'max-age=60' },
    );
    const frame = attach(Object.assign(document.createElement('iframe'), { src: url }));
    const find = (selector) => frame.contentDocument.querySelector(selector);
    await until(() => find('.probe')?.got === '');
    find('input').focus();
    await sendKeys({ type: 'kept' });
    frame.contentWindow.location.assign(await servePage('<!doctype html><hr>'));
    await until(() => find('hr') && frame.contentDocument.readyState === 'complete');
    frame.contentWindow.history.back();
    await until(() => find('input')?.value === 'kept');
    await until(() => find('.probe').got === 'kept');
  });

  it('follows an assignment to a field', async () => {
    const host = await mount(`<input name=q be-bound>${probe('@q')}`);
    await type(host.firstChild, 'a');
    await assign(host.firstChild, { value: 'b' });
    expect([host.q, got(host)]).to.eql(['b', 'b']);
  });
});
