// Tells what the checker did not look at, so that "No problems" claims no more than is true.
import { extensionOf } from './files.js';

/** Numbers of files, by extension with its dot. Those with none are under the empty string. */
export type Tally = Record<string, number>;

/** Files that hold no markup are counted as one kind, or they would drown those that may. */
const ASSET =
  /^\.(a?png|jpe?g|gif|webp|avif|svg|ico|bmp|tiff?|woff2?|[ot]tf|eot|mp[34]|webm|og[gv]|wav|mov|pdf|zip|gz|br|wasm|map|s?css|less)$/;
const MAX_KINDS = 12;

export function tally(files: string[]): Tally {
  const counts: Tally = {};
  for (const extension of files.map(extensionOf)) {
    const key = extension && `.${extension}`;
    counts[key] = (counts[key] ?? 0) + 1;
  }
  return counts;
}

export function formatSkipped(values: number): string {
  return `Skipped ${count(values, 'value')} with placeholders`;
}

export function formatUnread(counts: Tally): string {
  const all = Object.entries(counts).sort(
    ([a, one], [b, other]) => other - one || (a < b ? -1 : 1),
  );
  const kinds = all.filter(([extension]) => !ASSET.test(extension));
  const sum = (some: typeof all) => some.reduce((total, [, number]) => total + number, 0);
  const [others, assets] = [sum(kinds.slice(MAX_KINDS)), sum(all) - sum(kinds)];

  const parts = kinds
    .slice(0, MAX_KINDS)
    .map(([extension, number]) => `${number} ${extension || 'with no extension'}`);
  if (others) parts.push(`${others} of other kinds`);
  if (assets) parts.push(`${count(assets, 'asset')} (images, fonts, styles)`);
  return `Did not read ${count(sum(all), 'file')}: ${parts.join(', ')}`;
}

export function count(number: number, noun: string): string {
  return `${number} ${noun}${number === 1 ? '' : 's'}`;
}
