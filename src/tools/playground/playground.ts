import { html, render } from 'lit-html';
import { Editor } from './editor.js';
import { EXAMPLES } from './examples.js';
import { LinkError, fromFragment, toFragment } from './fragment.js';
import {
  MAX_MESSAGES,
  type Remark,
  checkSketch,
  isEcho,
  messagesView,
  summaryOf,
} from './messages.js';
import { Preview } from './preview.js';
import type { Notice } from './protocol.js';
import { type Sketch, parseState } from './sketch.js';

/** The pause in typing, in milliseconds, after which the sketch runs. */
const TYPING_PAUSE = 350;

const byId = <Kind extends HTMLElement>(id: string) => document.getElementById(id) as Kind;
const picker = byId<HTMLSelectElement>('example');
const inspects = byId<HTMLInputElement>('inspects');
const markup = new Editor(byId('markup-editor'), onEdit);
const state = new Editor(byId('state-editor'), onEdit);
const preview = new Preview(byId('stage'), addNotice);

let remarks: Remark[] = [];
let notices: Notice[] = [];
let timer: number | undefined;

render(
  html`<option value="" hidden>Your own</option>
    ${EXAMPLES.map(({ title }) => html`<option>${title}</option>`)}`,
  picker,
);
picker.addEventListener('change', () => void pickExample());
inspects.addEventListener('change', run);
byId('restart').addEventListener('click', run);
byId('share').addEventListener('click', () => void copyLink());
addEventListener('hashchange', () => {
  void (isAnchor(location.hash) ? writeAddress() : openAddress());
});
void openAddress();

function currentSketch(): Sketch {
  return { markup: markup.text, state: state.text };
}

/** A place in this page, such as the skip link's target. */
function isAnchor(hash: string): boolean {
  return !!byId(hash.slice(1));
}

async function openAddress(): Promise<void> {
  const { hash } = location;
  try {
    load(!hash || isAnchor(hash) ? EXAMPLES[0]! : await fromFragment(hash));
  } catch (error) {
    if (!markup.text) load(EXAMPLES[0]!);
    showLinkError(error);
  }
}

/** A new history entry, so that Back returns to what was there. */
async function pickExample(): Promise<void> {
  const example = EXAMPLES.find(({ title }) => title === picker.value)!;
  await writeAddress();
  history.pushState(null, '', await toFragment(example));
  load(example);
}

function load(sketch: Sketch): void {
  clearTimeout(timer);
  markup.text = sketch.markup;
  state.text = sketch.state;
  byId('state-pane').hidden = !sketch.state.trim();
  showLinkError(undefined);
  run();
}

function onEdit(): void {
  clearTimeout(timer);
  byId('stage').ariaBusy = 'true';
  timer = setTimeout(() => {
    run();
    void writeAddress();
  }, TYPING_PAUSE);
}

function run(): void {
  const sketch = currentSketch();
  const example = EXAMPLES.find(
    (one) => one.markup === sketch.markup && one.state === sketch.state,
  );
  picker.value = example?.title ?? '';
  byId('share-status').textContent = '';
  remarks = checkSketch(sketch);
  notices = [];
  const inState = remarks.filter(({ isInState }) => isInState);
  markup.mark(remarks.filter(({ isInState }) => !isInState));
  state.mark(inState);
  showMessages();
  preview.run({
    markup: sketch.markup,
    state: inState.length ? {} : parseState(sketch.state),
    inspects: inspects.checked,
  });
}

function addNotice(notice: Notice): void {
  if (isEcho(notice, remarks)) return;
  const others = notices.filter(({ message }) => message !== notice.message);
  notices = [...others, notice].slice(-MAX_MESSAGES);
  showMessages();
}

function showMessages(): void {
  const goTo = (remark: Remark) => (remark.isInState ? state : markup).select(remark);
  byId('summary').textContent = summaryOf([...remarks, ...notices]);
  render(messagesView(remarks, notices, goTo), byId('messages'));
}

/** Tells whether the address now holds the sketch. */
async function writeAddress(): Promise<boolean> {
  try {
    history.replaceState(null, '', await toFragment(currentSketch()));
    showLinkError(undefined);
    return true;
  } catch (error) {
    showLinkError(error);
    return false;
  }
}

async function copyLink(): Promise<void> {
  if (!(await writeAddress())) return;
  const status = byId('share-status');
  try {
    await navigator.clipboard.writeText(location.href);
    status.textContent = 'Link copied.';
  } catch {
    status.textContent = 'The link is in the address bar.';
  }
}

function showLinkError(error: unknown): void {
  if (error instanceof Error && !(error instanceof LinkError)) throw error;
  byId('link-error').textContent = error instanceof LinkError ? error.message : '';
}
