import { escapeHtml } from '../highlight.mjs';

const row = ([name, value]) =>
  `<tr><th scope="row">${escapeHtml(name)}</th><td>${escapeHtml(value)}</td></tr>`;

export default (query) => [...query].map(row).join('\n');
