import { itemOf, refresh } from 'be-kit';
import { assign, expect, mount, mountShadow, settled, texts } from '../support.js';

describe('itemOf', () => {
  it('gives the item of the innermost row, for any node in it', async () => {
    const teams = [{ tools: [0] }];
    const host = await mount(
      `<template be-repeated='{list: "teams"}'>
        <h2>name</h2><b be-repeated='{list: "$item.tools"}'></b>
        <template be-switched='{if: true}'><p></p></template>
      </template><hr>`,
      { teams },
    );
    const find = (selector) => host.querySelector(selector);
    expect(itemOf(find('h2').firstChild)).to.equal(teams[0]);
    expect(itemOf(find('p'))).to.equal(teams[0]);
    expect(itemOf(find('b'))).to.equal(0);
    expect(itemOf(find('h2').attachShadow({ mode: 'closed' }))).to.equal(teams[0]);
    for (const outside of [
      find('hr'),
      find('template'),
      document,
      document.createElement('a'),
      null,
    ])
      expect(itemOf(outside)).to.equal(undefined);
  });

  it('follows a row that is given another item', async () => {
    const host = await mount(`<p be-repeated='{list: "teams"}'></p>`, { teams: ['Ops'] });
    const row = host.querySelector('p');
    await assign(host, { teams: ['Web'] });
    expect(itemOf(row)).to.equal('Web');
  });
});

describe('refresh', () => {
  const READERS = `<p be-observant='of team.name'></p>
    <p be-repeated='{list: "team.tools", transform: {p: "name"}}'></p>
    <template be-switched='{if: "team.isBusy"}'><p>busy</p></template>`;
  const createTeam = () => ({ name: 'Ops', tools: [{ name: 'saw' }] });
  function change(team) {
    Object.assign(team, { name: 'Web', isBusy: true }).tools.push({ name: 'file' });
    team.tools[0].name = 'drill';
  }

  it('shows changes inside objects, under the given node only', async () => {
    const team = createTeam();
    const hosts = [await mount(READERS, { team }), await mount(READERS, { team })];
    change(team);
    refresh(hosts[0]);
    await settled();
    expect(hosts.map((host) => texts(host, 'p'))).to.eql([
      ['Web', 'drill', 'file', 'busy'],
      ['Ops', 'saw'],
    ]);
  });

  for (const [name, choose] of Object.entries({
    nothing: () => undefined,
    'the root': (root) => root,
    'the host': (root) => root.host,
  })) {
    it(`reaches into a shadow root when given ${name}`, async () => {
      const team = createTeam();
      const root = await mountShadow(`<be-hive></be-hive>${READERS}`, { team }, 'closed');
      change(team);
      refresh(choose(root));
      await settled();
      expect(texts(root, 'p')).to.eql(['Web', 'drill', 'file', 'busy']);
    });
  }

  it('includes the node itself', async () => {
    const team = createTeam();
    const host = await mount(READERS, { team });
    change(team);
    refresh(host.firstChild);
    await settled();
    expect(texts(host, 'p')).to.eql(['Web', 'saw']);
  });
});

describe('settled', () => {
  it('waits for a chain of updates longer than the limit on cycles', async () => {
    const links = Array.from(
      { length: 150 },
      (_, n) => `<input id=n${n + 1} be-observant='of #n${n}'>`,
    );
    const host = await mount(`${links.reverse().join('')}<input id=n0>`);
    await assign(host.lastChild, { value: 'end' });
    expect(host.firstChild.value).to.equal('end');
  });
});
