import 'be-kit';
import { Idiomorph } from 'idiomorph';
import { assign, expect, mount, recordWarnings, settled } from '../support.js';

describe('a field that appears after a control at the top level of a template', () => {
  const warnings = recordWarnings();

  const BRANCH = `<template be-switched='{if: true}'><input name=day></template>`;

  for (const [attribute, value, widget] of [
    ['type', 'hidden', '<input>'],
    ['style', 'display: none', '<div><input></div>'],
    ['tabindex', '-1', '<div role=combobox></div>'],
  ]) {
    it(`gets a warning when it stands in for a control with ${attribute}="${value}"`, async () => {
      const host = await mount(BRANCH);
      host.querySelector('input').setAttribute(attribute, value);
      host.querySelector('input').insertAdjacentHTML('afterend', widget);
      await settled();
      expect(warnings).to.have.length(1);
      expect(warnings[0]).to.contain('Wrap the control');
    });
  }

  it('gets none when the control stays in use', async () => {
    const host = await mount(BRANCH);
    host.querySelector('input').insertAdjacentHTML('afterend', '<input name=note>');
    await settled();
    expect(warnings).to.eql([]);
  });

  it('gets none when a morph brings it as a new row', async () => {
    const list = `<template be-repeated='{list: "ids", key: "."}'><input></template>`;
    const host = await mount(list, { ids: [1] });
    const server = await mount(list, { ids: [1, 2] });
    Idiomorph.morph(host, server.innerHTML, { morphStyle: 'innerHTML' });
    await assign(host, { ids: [1, 2] });
    expect(host.querySelectorAll('input')).to.have.length(2);
    expect(warnings).to.eql([]);
  });

  it('gets none when a morph changes the count of a neighbor only', async () => {
    const list = `<template be-repeated='{list: "ids"}'><p></p></template>`;
    const host = await mount(BRANCH + list, { ids: [1] });
    const server = await mount(`${BRANCH}<input>${list}`, { ids: [1, 2] });
    Idiomorph.morph(host, server.innerHTML, { morphStyle: 'innerHTML' });
    await settled();
    expect(host.querySelectorAll('input')).to.have.length(2);
    expect(warnings).to.eql([]);
  });
});
