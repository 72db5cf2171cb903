import { messages } from '../../../demo/inbox/messages.js';
import { escapeHtml } from '../highlight.mjs';

/** The same markup as the template in demo/inbox/index.html, filled in. */
const row = ({ from, subject, day }) =>
  `<tr><td><input type="checkbox" be-bound="$item.ticked" aria-label="${escapeHtml(subject)}"></td>` +
  `<td class="from">${escapeHtml(from)}</td><td class="subject">${escapeHtml(subject)}</td>` +
  `<td class="day">${day}</td></tr>`;

export default () => messages.map(row).join('\n');
