// These steps work on <details-card> elements, which each contender defines with a shadow root.
// The cards start closed, and the timed toggle opens them, so that both libraries build the same
// elements. Closing would not be the same work: be-switched hides its content, and lit-html removes it.
import { finishFrame, isShown, verifyList } from '../harness.js';

const CARDS = 500;

const main = document.querySelector('main');

function createCards(labels) {
  for (const label of labels) {
    const card = document.createElement('details-card');
    card.label = label;
    main.append(card);
  }
}

function readCard({ shadowRoot }) {
  return {
    label: shadowRoot.querySelector('span').textContent,
    isOpen: isShown(shadowRoot.querySelector('p')),
  };
}

function check(step, labels, isOpen) {
  const expected = labels.map((label, index) => ({ label, isOpen: isOpen(index) }));
  verifyList(step, [...main.children].map(readCard), expected);
}

/** This check proves that the button, which no timed step uses, is live and reaches its own card. */
async function checkButton(labels) {
  main.firstChild.shadowRoot.querySelector('button').click();
  await finishFrame();
  check('click', labels, (index) => index > 0);
}

export async function* steps() {
  const labels = Array.from({ length: CARDS }, (_, index) => `Card ${index}`);
  yield { name: 'create', action: () => createCards(labels) };
  check('create', labels, () => false);

  const cards = [...main.children];
  const newLabels = labels.map((label) => `${label}!`);
  yield {
    name: 'update',
    action: () => cards.forEach((card, index) => (card.label = newLabels[index])),
  };
  check('update', newLabels, () => false);

  yield { name: 'toggle', action: () => cards.forEach((card) => card.toggle()) };
  check('toggle', newLabels, () => true);
  await checkButton(newLabels);

  yield { name: 'remove', action: () => main.replaceChildren() };
  check('remove', []);
}
