// When htmx swaps in an element whose `id` the old content had too, it gives the element the old
// attributes for a moment, so that CSS transitions run. It then "settles" the element by putting back
// the attributes that the server sent, which undoes whatever the library has written in between.
import { native, selectAll } from '../dom/index.js';
import { blockByNode } from '../ownership/index.js';
import { chainFrom } from '../behavior/index.js';
import type { Binding } from '../resolver/index.js';
import { registry } from './enhancements.js';

/** @external The `detail` of htmx 4's event. */
interface Settling {
  settleTasks: (() => void)[];
}

export function listenToHtmx(): void {
  document.addEventListener('htmx:before:settle', settleAtOnce);
  document.addEventListener('htmx:afterSettle', writeAgain);
}

/**
 * htmx 4 resets every attribute, markers included, so its tasks are run before the new content is
 * enhanced. Forcing a layout first lets the transitions start from the old attributes all the same.
 */
function settleAtOnce({ detail, target }: Event & { detail?: Settling }): void {
  detail!.settleTasks.forEach((task, index, tasks) => {
    if (!index) native(target as Element).getClientRects();
    task();
    tasks[index] = () => undefined;
  });
}

/** htmx 2 resets only `class`, `style`, `width` and `height`, and offers no earlier way in. */
function writeAgain(event: Event): void {
  for (const element of selectAll([event.composedPath()[0] as Node], '[id]')) {
    const owner = blockByNode.get(element)?.range;
    if (owner?.hidden) owner.onDescendants?.([element]);
    for (const one of chainFrom(registry.live.get(element))) {
      const { output } = one as object as Partial<Binding>;
      if (output && !output.isEditable) one.invalidate();
    }
  }
}
