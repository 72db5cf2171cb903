import 'be-kit';
import htmx from 'htmx.org';
import { servePage, streamPage } from '../../support/pages.js';
import { attach, expect, mount, settled, type, until } from '../support.js';
import { got, probe } from './helpers.js';

describe('a source that arrives from the network', () => {
  it('connects as it streams in, with no warning', async () => {
    const page = await streamPage();
    await page.write(`<!doctype html><script>
        complaints = [];
        console.warn = console.error = (message) => complaints.push(message);
        import('/lib/be-kit.js');
      </script><body>${['@size', '#note', '| total'].map(probe).join('')}${probe(1)}<hr>`);
    const frame = attach(Object.assign(document.createElement('iframe'), { src: page.url }));
    const values = () => [...frame.contentDocument.querySelectorAll('.probe')].map((b) => b.got);
    await until(() => values()[3] === 1);

    await page.write('<input type=radio name=size value=s><textarea id=note>first ');
    await until(() => values()[0] === null);
    await page.write(
      'half</textarea><input type=radio name=size value=m checked><p itemprop=total>1',
    );
    await until(() => values()[0] === 'm');
    expect(frame.contentDocument.readyState).to.equal('loading');
    await page.end('20</p>');
    await until(() => frame.contentDocument.readyState === 'complete');
    expect(values()).to.eql(['m', 'first half', '120', 1]);
    expect([...frame.contentWindow.complaints]).to.eql([]);
  });

  for (const swap of ['innerHTML', 'outerHTML']) {
    it(`reconnects after each htmx ${swap} swap`, async () => {
      const host = await mount(`${probe('@q')}<div id=slot><input name=q value=first></div>`);
      for (const value of ['second', 'third']) {
        const input = `<input name=q value=${value}>`;
        const url = await servePage(swap === 'outerHTML' ? `<div id=slot>${input}</div>` : input);
        await htmx.ajax('GET', url, { target: '#slot', swap });
        await settled();
        expect(got(host)).to.equal(value);
        await type(host.querySelector('input'), 'typed');
        expect(got(host)).to.equal('typed');
      }
    });
  }
});
