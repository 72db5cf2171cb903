const css = String.raw;

/** Sizes are in pixels, since the page decides what a rem is. */
export const STYLES = css`
  :host {
    all: initial !important;
    direction: ltr !important;
  }
  @media print {
    :host {
      display: none !important;
    }
  }
  * {
    box-sizing: border-box;
  }
  [hidden] {
    display: none !important;
  }
  ul,
  p,
  dl,
  dd {
    margin: 0;
    padding: 0;
    list-style: none;
  }

  .panel {
    --ground: #171a21;
    --raised: #222733;
    --line: #363d4d;
    --ink: #e8ebf2;
    --quiet: #a3acbf;
    --accent: #9db8ff;
    --good: #8fdcaa;
    --warning: #f3c969;
    --bad: #ff9d98;
    --code: 12px/1.5 ui-monospace, 'SF Mono', Menlo, Consolas, 'DejaVu Sans Mono', monospace;
    position: fixed;
    z-index: 2147483647;
    right: 12px;
    bottom: 12px;
    display: flex;
    flex-direction: column;
    overflow: hidden;
    border: 1px solid var(--line);
    border-radius: 10px;
    box-shadow: 0 6px 28px #0005;
    background: var(--ground);
    color: var(--ink);
    color-scheme: dark;
    font:
      13px/1.4 system-ui,
      sans-serif;
  }
  .panel.left {
    right: auto;
    left: 12px;
  }
  .panel.open {
    width: 440px;
    height: min(640px, 100vh - 24px);
  }
  @media (max-width: 700px) {
    .panel.open {
      inset: auto 0 0;
      width: auto;
      height: 50dvh;
      border-width: 1px 0 0;
      border-radius: 10px 10px 0 0;
    }
    .dock {
      display: none;
    }
  }
  /* A phone zooms in on a field with smaller text. */
  @media (pointer: coarse) {
    .panel input {
      font-size: 16px;
    }
  }

  button,
  input {
    border: 0;
    border-radius: 6px;
    background: none;
    color: inherit;
    font: inherit;
  }
  button {
    min-height: 24px;
    padding: 2px 8px;
    color: var(--quiet);
    cursor: pointer;
  }
  button:hover {
    color: var(--ink);
  }
  :focus-visible {
    outline: 2px solid var(--accent);
    outline-offset: -2px;
  }

  header {
    display: flex;
    background: var(--raised);
  }
  header button {
    padding: 9px 12px;
    border-radius: 9px;
  }
  .toggle {
    display: flex;
    flex: 1;
    gap: 8px;
    align-items: center;
    color: var(--ink);
    font-weight: 600;
  }
  .toggle::before {
    content: '';
    width: 7px;
    height: 7px;
    border: solid var(--quiet);
    border-width: 2px 0 0 2px;
    box-sizing: border-box;
    transform: translateY(2px) rotate(45deg);
  }
  .open .toggle::before {
    transform: translateY(-2px) rotate(225deg);
  }
  [role='tablist'] {
    display: flex;
    border-bottom: 1px solid var(--line);
    background: var(--raised);
  }
  [role='tab'] {
    flex: 1;
    padding: 6px 4px 8px;
    border-radius: 0;
    white-space: nowrap;
  }
  [aria-selected='true'] {
    box-shadow: inset 0 -2px var(--accent);
    color: var(--ink);
  }
  .count {
    display: inline-block;
    padding: 0 7px;
    border-radius: 9px;
    background: var(--line);
    color: var(--ink);
    font-size: 11px;
    line-height: 17px;
  }
  .count.bad {
    background: var(--bad);
    color: var(--ground);
    font-weight: 600;
  }

  [role='tabpanel'] {
    display: flex;
    flex: 1;
    flex-direction: column;
    min-height: 0;
  }
  .tools {
    display: flex;
    align-items: center;
    justify-content: space-between;
    padding: 6px 12px;
    border-bottom: 1px solid var(--line);
    color: var(--quiet);
  }
  input {
    width: 100%;
    padding: 5px 8px;
    background: var(--raised);
    color: var(--ink);
  }
  ::placeholder {
    color: var(--quiet);
  }
  .scroller {
    flex: 1;
    overflow: auto;
    overscroll-behavior: contain;
    scrollbar-color: var(--line) var(--ground);
  }
  .empty,
  .more {
    width: 100%;
    padding: 16px;
    color: var(--quiet);
    text-align: center;
  }
  li {
    padding: 6px 12px 9px;
    border-bottom: 1px solid var(--line);
    font: var(--code);
    overflow-wrap: anywhere;
  }
  li:hover,
  li:focus-within {
    background: var(--raised);
  }

  .heading {
    display: flex;
    align-items: start;
    justify-content: space-between;
    margin: 0 -6px;
  }
  .heading button {
    flex: none;
    padding: 2px 6px;
  }
  .heading .name {
    flex: 0 1 auto;
    color: var(--accent);
    font-weight: 700;
    text-align: left;
  }
  .hosts,
  .use,
  .source-name,
  .description,
  time {
    color: var(--quiet);
    font-weight: 400;
  }
  .use b {
    color: var(--ink);
  }
  dl {
    margin: 3px 0;
    padding-left: 8px;
    border-left: 2px solid var(--line);
  }
  .binding {
    display: flex;
    flex-wrap: wrap;
    column-gap: 12px;
    justify-content: space-between;
  }
  .binding b {
    color: var(--accent);
    font-weight: 400;
  }
  dd {
    color: var(--good);
  }
  .waiting dd {
    color: var(--warning);
  }
  .paused dd {
    color: var(--quiet);
  }
  .unresolved dd {
    color: var(--bad);
    font-weight: 700;
  }
  .state {
    margin: 3px 0;
    padding-left: 8px;
    border-left: 2px solid var(--accent);
  }
  .state b {
    flex: none;
    color: var(--accent);
    font-weight: 400;
  }
  .state .value {
    color: var(--good);
  }
  .state details > :not(summary) {
    margin-left: 14px;
  }
  summary {
    overflow: hidden;
    text-overflow: ellipsis;
    white-space: nowrap;
    cursor: pointer;
  }
  .member {
    display: flex;
    align-items: baseline;
    gap: 8px;
    margin: 2px 0;
  }
  .member input {
    min-width: 0;
    padding: 1px 6px;
    border: 1px solid var(--line);
    color: var(--good);
    font: inherit;
  }
  .member input:invalid {
    border-color: var(--bad);
  }
  .error {
    margin-top: 5px;
    padding: 5px 8px;
    border-radius: 6px;
    background: #3d2124;
    color: #ffd3d0;
  }

  pre {
    margin: 4px 0 0;
    overflow-x: auto;
    font: inherit;
  }

  .line {
    display: grid;
    grid-template-columns: 13ch 1fr auto;
    column-gap: 8px;
    padding-bottom: 6px;
  }
  .description {
    grid-column: 2 / -1;
  }
  .added {
    color: var(--good);
  }
  .moved {
    color: var(--accent);
  }
  .reconfigured {
    color: var(--warning);
  }
  .removed {
    color: var(--bad);
  }

  .box {
    --color: #2453d4;
    position: fixed;
    z-index: 2147483646;
    outline: 2px solid var(--color);
    background: #2453d42b;
    pointer-events: none;
  }
  .box.source {
    --color: #a85400;
    background: #ff9d2e1f;
  }
  .box.around {
    outline-style: dashed;
    background: none;
  }
  .box span {
    position: absolute;
    bottom: 100%;
    left: -2px;
    padding: 1px 6px;
    background: var(--color);
    color: #fff;
    font:
      11px/16px ui-monospace,
      Menlo,
      Consolas,
      monospace;
    white-space: nowrap;
  }
  .box.at-top span {
    top: 0;
    bottom: auto;
  }
`;
