import { html, render } from 'lit-html';
import { onActivity, watchOnce } from '../../core/inspection/index.js';
import { type Entry, listEntries, rootsOf } from './entries.js';
import type { ErrorLog } from './error-log.js';
import { Feed } from './feed.js';
import { highlights } from './highlight.js';
import { takeSnapshot } from './library.js';
import { RootWatcher } from './net-changes.js';
import { type Choices, PAGE_SIZE, panelView } from './panel-view.js';
import { STYLES } from './styles.js';

/** Changes are gathered for this many milliseconds, so a busy page costs ten updates a second. */
const BATCH_TIME = 100;
const STORAGE_KEY = 'be-kit-inspector';
/** The page's own shortcuts and delegated handlers should not answer to the panel. */
const PRIVATE_EVENTS = [
  'click',
  'input',
  'change',
  'keydown',
  'keyup',
  'keypress',
  'focusin',
  'focusout',
];

export class Inspector {
  private readonly host = document.createElement('be-kit-inspector');
  private readonly root = this.host.attachShadow({ mode: 'open' });
  private readonly feed = new Feed();
  private readonly watcher = new RootWatcher(() => this.requestUpdate());
  private snapshot = takeSnapshot();
  private entries: Entry[] = [];
  private pointedAt: Element[] = [];
  private stopFollowing: (() => void) | undefined;
  private timer: number | undefined;
  private choices: Choices = {
    isOpen: !recall().includes('closed'),
    isOnLeft: recall().includes('left'),
    tab: 'Elements',
    filter: '',
    limit: PAGE_SIZE,
  };

  constructor(private readonly errors: ErrorLog) {
    const sheet = new CSSStyleSheet();
    sheet.replaceSync(STYLES);
    this.root.adoptedStyleSheets = [sheet];
    for (const type of PRIVATE_EVENTS)
      this.root.addEventListener(type, (event) => event.stopPropagation());
    this.root.addEventListener('keydown', (event) => this.closeOnEscape(event as KeyboardEvent));
    for (const type of ['scroll', 'resize'])
      addEventListener(type, () => this.pointedAt.length && this.render(), true);

    errors.onError = () => this.requestUpdate();
    onActivity('inspector', () => this.requestUpdate());
    this.update();
  }

  private requestUpdate(): void {
    this.timer ??= setTimeout(() => this.update(), BATCH_TIME);
  }

  private update(): void {
    this.timer = undefined;
    const snapshot = takeSnapshot();
    this.feed.record(this.snapshot, snapshot, this.watcher.take());
    this.snapshot = snapshot;
    this.watcher.watchOnly(rootsOf(snapshot.keys()));
    this.errors.update();
    this.entries = listEntries(snapshot, this.errors.byElement);
    this.pointedAt = this.pointedAt.filter((element) => element.isConnected);
    // Outside the body, it is left out of history snapshots and survives page visits.
    if (!this.host.isConnected) document.documentElement.append(this.host);
    this.render();
  }

  /** State may change with nothing on the page reading it, so the panel follows what it shows. */
  private render(): void {
    this.stopFollowing?.();
    this.stopFollowing = watchOnce(
      () => this.draw(),
      () => this.requestUpdate(),
    );
  }

  private draw(): void {
    const panel = panelView({
      choices: this.choices,
      entries: this.entries,
      lines: this.feed.lines,
      choose: (changes) => this.choose(changes),
      // Removing a focused field fires an event in the middle of a render.
      render: () => queueMicrotask(() => this.render()),
      clearFeed: () => {
        this.feed.lines = [];
        this.render();
      },
      point: (elements) => {
        this.pointedAt = elements;
        // Removing a focused entry fires an event in the middle of a render.
        queueMicrotask(() => this.render());
      },
    });
    render(
      html`<div aria-hidden="true">${highlights(this.pointedAt)}</div>
        ${panel}`,
      this.root,
    );
  }

  private choose(changes: Partial<Choices>): void {
    this.choices = { ...this.choices, ...changes };
    this.pointedAt = [];
    remember(this.choices);
    this.render();
  }

  private closeOnEscape({ key, target }: KeyboardEvent): void {
    // In a filter that holds text, Escape belongs to the field.
    if (key !== 'Escape' || (target instanceof HTMLInputElement && target.value)) return;
    this.root.querySelector<HTMLElement>('.toggle')!.focus();
    this.choose({ isOpen: false });
  }
}

function recall(): string {
  try {
    return sessionStorage.getItem(STORAGE_KEY) ?? '';
  } catch {
    return '';
  }
}

function remember({ isOpen, isOnLeft }: Choices): void {
  try {
    sessionStorage.setItem(
      STORAGE_KEY,
      `${isOpen ? 'open' : 'closed'} ${isOnLeft ? 'left' : 'right'}`,
    );
  } catch {
    // A sandboxed frame has no storage.
  }
}
