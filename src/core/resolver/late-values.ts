import { native } from '../dom/index.js';
import { listen } from '../messages/index.js';
import { Cause, trackByListening } from '../updates/index.js';
import { From, type Source } from '../expression/index.js';
import { awaitedTag, whenDefined } from '../watching/index.js';
import { asRow, asScope } from './places.js';
import type { Owner } from './sources.js';

/**
 * Returns whether a source's missing value may still arrive, because a row has no item yet, a
 * scope's name is pending, a custom element is not defined yet, or the page is still being parsed.
 * If so, the current reader runs again when that wait ends.
 */
export function mayYetArrive(reader: Element, source: Source, owner: Owner): boolean {
  if (source.from === From.Row || asRow(owner, source)) return true;
  if (asScope(owner)?.isPending(source.path![0]!)) return true;
  const page = native(reader).ownerDocument;
  if (awaitedTag(owner)) {
    trackByListening(owner!, 'defined', (announce) =>
      whenDefined(owner as Element, () => announce(Cause.Mutated)),
    );
  } else if (page.readyState === 'loading') {
    trackByListening(page, 'loaded', (announce) =>
      listen(page, 'readystatechange', () => announce(Cause.Mutated)),
    );
  } else return false;
  return true;
}
