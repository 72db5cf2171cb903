import { type TemplateResult, html, nothing } from 'lit-html';
import { repeat } from 'lit-html/directives/repeat.js';
import { type Entry, countProblems, matchesFilter } from './entries.js';
import { type Point, entryView } from './entry-view.js';
import type { Line } from './feed.js';
import { plural } from './format.js';

const TABS = ['Elements', 'Problems', 'Changes'] as const;
export const PAGE_SIZE = 100;

/** What the user has chosen. */
export interface Choices {
  isOpen: boolean;
  isOnLeft: boolean;
  tab: (typeof TABS)[number];
  filter: string;
  limit: number;
}

export interface Panel {
  choices: Choices;
  entries: Entry[];
  lines: Line[];
  choose: (changes: Partial<Choices>) => void;
  clearFeed: () => void;
  point: Point;
  render: () => void;
}

export function panelView(panel: Panel): TemplateResult {
  const { choices, entries, lines, choose } = panel;
  const { isOpen, isOnLeft, tab } = choices;
  const problems = entries.reduce((count, entry) => count + countProblems(entry), 0);
  const counts = [entries.length, problems, lines.length];
  return html`<aside
    class="panel ${isOpen ? 'open' : ''} ${isOnLeft ? 'left' : ''}"
    part="panel ${isOpen ? 'open' : ''}"
    aria-label="be-kit inspector"
    lang="en"
  >
    <header>
      <button class="toggle" aria-expanded=${isOpen} @click=${() => choose({ isOpen: !isOpen })}>
        be-kit inspector
        ${!isOpen && problems ? html`<span class="count bad">${plural(problems, 'problem')}</span>` : nothing}
      </button>
      <button
        class="dock"
        part="dock"
        ?hidden=${!isOpen}
        @click=${() => choose({ isOnLeft: !isOnLeft })}
      >
        Dock ${isOnLeft ? 'right' : 'left'}
      </button>
    </header>
    ${
      isOpen
        ? html`${tabsView(panel, counts)}
            <div role="tabpanel" aria-labelledby=${tab}>
              ${tab === 'Changes' ? feedView(panel) : listView(panel)}
            </div>`
        : nothing
    }
  </aside>`;
}

function tabsView({ choices, choose }: Panel, counts: number[]): TemplateResult {
  const onKey = ({ key, currentTarget }: KeyboardEvent) => {
    const step = ['ArrowLeft', '', 'ArrowRight'].indexOf(key) - 1;
    if (Math.abs(step) !== 1) return;
    const index = (TABS.indexOf(choices.tab) + step + TABS.length) % TABS.length;
    const button = (currentTarget as Element).querySelectorAll('button')[index]!;
    button.focus();
    button.click();
  };
  return html`<div role="tablist" aria-label="Views" @keydown=${onKey}>
    ${TABS.map(
      (tab, index) =>
        html`<button
          role="tab"
          id=${tab}
          aria-selected=${tab === choices.tab}
          tabindex=${tab === choices.tab ? 0 : -1}
          @click=${() => choose({ tab, limit: PAGE_SIZE })}
        >
          ${tab}
          <span class="count ${tab === 'Problems' && counts[index] ? 'bad' : ''}">
            ${counts[index]!.toLocaleString('en')}
          </span>
        </button>`,
    )}
  </div>`;
}

function listView({ choices, entries, choose, point, render }: Panel): TemplateResult {
  const { tab, filter, limit } = choices;
  const inTab = tab === 'Problems' ? entries.filter(countProblems) : entries;
  const matching = inTab.filter((entry) => matchesFilter(entry, filter));
  const whenEmpty =
    tab === 'Problems' ? 'No errors and no unresolved sources.' : 'No element is enhanced.';
  const onInput = ({ target }: Event) =>
    choose({ filter: (target as HTMLInputElement).value, limit: PAGE_SIZE });
  return html`<div class="tools">
      <input
        type="search"
        aria-label="Filter"
        placeholder="Filter by tag, behavior or text"
        .value=${filter}
        @input=${onInput}
      />
    </div>
    <div class="scroller">
      <ul>
        ${repeat(
          matching.slice(0, limit),
          (entry) => entry.element,
          (entry) => entryView(entry, point, render),
        )}
      </ul>
      ${matching.length ? nothing : html`<p class="empty">${inTab.length ? 'Nothing matches the filter.' : whenEmpty}</p>`}
      <button
        class="more"
        ?hidden=${matching.length <= limit}
        @click=${() => choose({ limit: limit + PAGE_SIZE })}
      >
        Show more (${(matching.length - limit).toLocaleString('en')} left)
      </button>
    </div>`;
}

function feedView({ lines, clearFeed, point }: Panel): TemplateResult {
  return html`<div class="tools">
      <span>Net changes, newest first</span>
      <button @click=${clearFeed}>Clear</button>
    </div>
    <div class="scroller">
      <ul>
        ${repeat(
          lines,
          (line) => line,
          (line) => lineView(line, point),
        )}
      </ul>
      ${lines.length ? nothing : html`<p class="empty">No changes yet.</p>`}
    </div>`;
}

function lineView(line: Line, point: Point): TemplateResult {
  const onEnter = () => point(line.elements.flatMap((reference) => reference.deref() ?? []));
  const onLeave = () => point([]);
  return html`<li
    class="line"
    tabindex="0"
    @mouseenter=${onEnter}
    @mouseleave=${onLeave}
    @focus=${onEnter}
    @blur=${onLeave}
  >
    <span class="kind ${line.kind}">${line.kind}</span>
    <b>${line.subject}</b>
    <time>${line.time.toLocaleTimeString('en-GB')}</time>
    <span class="description">${line.description}</span>
  </li>`;
}
