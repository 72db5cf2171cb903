import { messages } from './messages.js';

const format = (number) => number.toLocaleString('en');

// be-noticed calls a method with the host, then the value.
class MailInbox extends HTMLElement {
  messages = messages;
  query = '';
  pageSize = '1000';
  order = { day: 'descending' };

  connectedCallback() {
    this.update();
  }

  sortBy(_, column) {
    this.order = { [column]: this.order[column] === 'ascending' ? 'descending' : 'ascending' };
    this.update();
  }

  reverseAround(_, message) {
    this.sortBy(this, Object.keys(this.order)[0]);
    this.showPage(Math.floor(this.results.indexOf(message) / this.pageSize));
  }

  turnPage(_, step) {
    this.showPage(this.page.index + step);
  }

  archive() {
    this.messages = this.messages.filter((message) => !message.ticked);
    this.update();
  }

  countTicks() {
    this.tickedCount = this.messages.filter((message) => message.ticked).length;
  }

  update() {
    const [[column, direction]] = Object.entries(this.order);
    const sign = direction === 'ascending' ? 1 : -1;
    this.term = this.query.trim().toLowerCase();
    this.results = this.messages
      .filter(({ from, subject, day }) =>
        `${from}\n${subject}\n${day}`.toLowerCase().includes(this.term),
      )
      .sort((one, other) => sign * (one[column].localeCompare(other[column]) || one.id - other.id));
    this.showPage(0);
    this.countTicks();
  }

  showPage(wanted) {
    const total = this.results.length;
    const size = Number(this.pageSize);
    const index = Math.max(0, Math.min(wanted, Math.ceil(total / size) - 1));
    const first = index * size;
    const last = Math.min(first + size, total) - 1;
    const label = total
      ? `${format(first + 1)}–${format(last + 1)} of ${format(total)}`
      : 'No messages';
    this.page = { index, first, last, label, isFirst: index === 0, isLast: last === total - 1 };
  }
}

customElements.define('mail-inbox', MailInbox);
