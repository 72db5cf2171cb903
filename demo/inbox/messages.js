// Stands in for a database. The page's rows are rendered from it, and its script reads it too.
const TOPICS = [
  ['Billing', 'Invoice', ['is ready', 'was paid', 'is overdue']],
  ['Build service', 'Build', ['passed', 'failed on the main branch', 'is waiting for a runner']],
  ['Design team', 'Sketch', ['needs a second look', 'was approved']],
  ['Facilities', 'Room booking', ['is confirmed', 'moved to the third floor']],
  ['Security', 'Access request', ['was granted', 'expires on Friday']],
  ['Support desk', 'Ticket', ['has a new reply', 'was reopened', 'is resolved']],
  ['Warehouse', 'Order', ['has shipped', 'is packed', 'is waiting for stock']],
];
const NEWEST = Date.UTC(2026, 5, 30, 18);
const INTERVAL = 7 * 60 * 60 * 1000;

let seed = 1;

/** Varied, but the same on every run. */
function pick(choices) {
  seed = (seed * 48271) % 2147483647;
  return choices[seed % choices.length];
}

export const messages = Array.from({ length: 1000 }, (_, index) => {
  const [from, thing, events] = pick(TOPICS);
  const id = 2000 - index;
  const day = new Date(NEWEST - index * INTERVAL).toISOString().slice(0, 10);
  return { id, from, subject: `${thing} ${id} ${pick(events)}`, day };
});
