import { defineScope } from '../../dist/be-kit.js';
import { messages } from './messages.js';

defineScope('inbox', () => ({
  messages,
  query: '',
  column: 'day',
  direction: 'descending',
  pageSize: 1000,
  wantedPage: 0,

  find(term) {
    const { column } = this;
    const sign = this.direction === 'ascending' ? 1 : -1;
    return this.messages
      .filter(({ from, subject, day }) =>
        `${from}\n${subject}\n${day}`.toLowerCase().includes(term),
      )
      .sort((one, other) => sign * (one[column].localeCompare(other[column]) || one.id - other.id));
  },

  orderOf(column) {
    return column === this.column ? this.direction : null;
  },

  sortBy(column) {
    this.direction = this.orderOf(column) === 'ascending' ? 'descending' : 'ascending';
    this.column = column;
    this.wantedPage = 0;
  },

  // `results` is computed in the markup, and is up to date as soon as the order has changed.
  reverseAround(message) {
    this.sortBy(this.column);
    this.wantedPage = Math.floor(this.results.indexOf(message) / this.pageSize);
  },

  archive() {
    this.messages = this.messages.filter((message) => !message.ticked);
    this.wantedPage = 0;
  },
}));
