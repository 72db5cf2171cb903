import { isObject } from '../base/index.js';
import { isConnected } from '../dom/index.js';
import { afterFlush, readFor, trackDeeply } from '../updates/index.js';
import { findBlock, isPaused } from '../ownership/index.js';
import { admit, evaluate } from '../expression/index.js';
import { isBeingTicked } from '../controls/index.js';
import type { View } from './view.js';

interface Reporter {
  report(error: unknown): void;
}

/** Paints new data. It may close a nested branch, so the content of those waits for their decision. */
export function repaint(view: View, reporter: Reporter, isUntouched?: boolean): void {
  const { guarded } = view;
  view.begin();
  paint(view, reporter, isUntouched, guarded?.targets);
  view.end();
  if (!guarded) return;
  const { targets, own } = guarded;
  // A hidden branch around the whole view does not count: nothing paints again when that shows.
  const isShown = (target: Element) =>
    isConnected(target) &&
    findBlock(target, (range, block) => isPaused(range, block) || range === own?.range) === own;
  const has = (target: Element) => !targets.has(target) || !isShown(target);
  afterFlush(() => paint(view, reporter, false, { has }));
}

/**
 * A write that fails is reported, and the others go ahead. `isUntouched` promises that the markup
 * is as the last paint left it, so that a value that has not changed need not be written.
 */
export function paint(
  view: View,
  reporter: Reporter,
  isUntouched = false,
  skipped?: Pick<WeakSet<Element>, 'has'>,
): void {
  if (!view.slots.length) return;
  const outer = readFor(view);
  try {
    admit(view.item, 'item');
    paintSlots(view, reporter, isUntouched, skipped);
  } catch (error) {
    reporter.report(error);
  } finally {
    readFor(outer);
  }
}

function paintSlots(
  view: View,
  reporter: Reporter,
  isUntouched: boolean,
  skipped: Pick<WeakSet<Element>, 'has'> | undefined,
): void {
  const { slots, targets, values } = view;
  let position = 0;
  for (let index = 0; index < slots.length; index++) {
    const { paints, isBox } = slots[index]!;
    if (
      skipped?.has(targets[index]!) ||
      (isBox && waitsForClick(view, reporter, targets[index]!))
    ) {
      position += paints.length;
      continue;
    }
    for (let turn = 0; turn < paints.length; turn++) {
      const { lookup, write, isMarkup } = paints[turn]!;
      try {
        const value = evaluate(lookup, view);
        // A write may undo those after it, as text does to children, so from the first one on none is skipped.
        isUntouched &&= value === values[position] && !isObject(value);
        values[position] = value;
        trackDeeply(value);
        // What a setter reads is not what the view shows.
        readFor(undefined);
        if (!isUntouched || !isMarkup) write(targets[index]!, value);
      } catch (error) {
        reporter.report(error);
      }
      readFor(view);
      position++;
    }
  }
}

/** Updates land between the listeners of a real click, where a write would undo the tick before anyone has heard of it. */
function waitsForClick(view: View, reporter: Reporter, box: Element): boolean {
  if (!isBeingTicked(box)) return false;
  setTimeout(() => paint(view, reporter, false, { has: (target) => target !== box }));
  return true;
}
