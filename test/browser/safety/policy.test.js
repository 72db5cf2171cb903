import { servePage } from '../../support/pages.js';
import { attribute, notices, observes } from '../bindings/helpers.js';
import { attach, expect, until } from '../support.js';

describe('a strict content security policy', () => {
  it('sees no violation from bindings, actions, styles and marks', async () => {
    const recorder = await servePage(
      `violations = [];
      addEventListener('securitypolicyviolation', (event) => violations.push(event.violatedDirective));`,
      { 'Content-Type': 'text/javascript' },
    );
    const styles = { style: { val: 'order: 1', as: 'str-attr' }, 'style.color': 'color' };
    const url = await servePage(
      `<!doctype html><script src="${recorder}"></script><script type=module src=/lib/be-kit.js></script>
      <div data-is-hostish><input name=color value=red be-bound><b ${observes(styles)}></b>
      <input type=checkbox be-consensual ${notices({ click: { prop: 'color', val: 'blue' } })}>
      <p ${attribute('be-searching', { forText: 'u' })} be-observant="of color"></p>
      <i be-repeated="n of 2" be-switched="n > 1" be-observant="([n]).map(x => $number(x * 2)), style: {order: n}"></i></div>`,
      { 'Content-Security-Policy': "default-src 'self'; require-trusted-types-for 'script'" },
    );
    const frame = attach(Object.assign(document.createElement('iframe'), { src: url }));
    const find = (selector) => frame.contentDocument.querySelector(selector);
    await until(() => find('p')?.textContent === 'red');
    find('[type=checkbox]').click();
    await until(() => find('mark'));
    expect(find('b').style.cssText).to.equal('order: 1; color: blue;');
    expect(find('i:not([data-switched-off])').textContent).to.equal('4');

    // Reports come in order, so a violation of our own shows that all earlier ones are in.
    find('div').append(
      Object.assign(frame.contentDocument.createElement('img'), { src: 'data:,' }),
    );
    const { violations } = frame.contentWindow;
    await until(() => violations.includes('img-src'));
    expect([...violations]).to.eql(['img-src']);
  });
});
