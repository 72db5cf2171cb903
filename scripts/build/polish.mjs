import { promisify } from 'node:util';
import { gzip } from 'node:zlib';

const ATTEMPTS = 1500;
const LONGEST_RUN = 12;

/**
 * Improves an order of items by trial. Each attempt moves a run of items elsewhere, and is kept if the
 * text that `print` gives then compresses better. The attempts are the same in every build.
 */
export async function polishOrder(items, print) {
  let seed = 1;
  const random = (limit) => (seed = (seed * 48_271) % 2_147_483_647) % limit;
  const sizeOf = async (order) => (await promisify(gzip)(print(order), { level: 9 })).length;
  let best = { order: items, size: await sizeOf(items) };
  for (let attempt = 0; attempt < Math.min(ATTEMPTS, items.length ** 2); attempt++) {
    const order = [...best.order];
    const run = order.splice(random(order.length), 1 + random(LONGEST_RUN));
    order.splice(random(order.length + 1), 0, ...run);
    const size = await sizeOf(order);
    if (size < best.size) best = { order, size };
  }
  return best.order;
}
