const MISTAKES = {
  misspelt: 'title: @severs',
  broken: "{title: 'team' lang: 'language'}",
};

customElements.define(
  'release-board',
  class extends HTMLElement {
    team = 'Platform team';
    product = 'Billing service';
    releases = [{ version: '1.0' }, { version: '1.1' }];
    #nextMinor = 2;

    add() {
      this.releases = [...this.releases, { version: `1.${this.#nextMinor++}` }];
    }

    rotate() {
      this.releases = [...this.releases.slice(-1), ...this.releases.slice(0, -1)];
    }

    drop() {
      this.releases = this.releases.slice(0, -1);
    }

    reconfigure() {
      const heading = this.querySelector('#heading');
      const showsTeam = heading.getAttribute('be-observant') === 'team';
      heading.setAttribute('be-observant', showsTeam ? 'product' : 'team');
    }

    setMistakes(areWanted) {
      for (const [id, text] of Object.entries(MISTAKES)) {
        const paragraph = this.querySelector(`#${id}`);
        if (areWanted) paragraph.setAttribute('be-observant', text);
        else paragraph.removeAttribute('be-observant');
      }
    }
  },
);
