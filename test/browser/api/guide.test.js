import { assign, expect, mount, settled, takeErrors, type } from '../support.js';

const guide = await (await fetch('/docs/custom-behaviors.md')).text();
const example = (language) => new RegExp(`\`\`\`${language}\\r?\\n([^]*?)\`\`\``).exec(guide)[1];

describe('the example in the guide to writing a behavior', () => {
  before(async () => {
    const code = example('js').replace("'be-kit/", `'${location.origin}/lib/`);
    await import(URL.createObjectURL(new Blob([code], { type: 'text/javascript' })));
  });

  it('counts, warns and cleans up', async () => {
    const [field, output] = (await mount(example('html'))).children;
    expect(output.textContent).to.equal('20 left');
    await type(field, 'x'.repeat(22));
    expect([output.textContent, output.className]).to.eql(['-2 left', 'over']);
    output.removeAttribute('be-counting');
    await settled();
    expect(output.className).to.equal('');
  });

  it('follows a limit on the host', async () => {
    const host = await mount(example('html').replace('20', "'limit'"));
    await assign(host, { limit: 5 });
    expect(host.querySelector('output').textContent).to.equal('5 left');
  });

  it('reports a missing option', async () => {
    await mount('<output be-counting></output>');
    expect(takeErrors()[0].message).to.contain('it needs a text to count');
  });
});
