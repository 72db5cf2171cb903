class DiceCup extends HTMLElement {
  face = 1;

  roll() {
    this.face = 1 + Math.floor(Math.random() * 6);
  }
}

customElements.define('dice-cup', DiceCup);
