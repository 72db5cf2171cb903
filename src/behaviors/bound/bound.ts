// be-bound binds in both directions: it shows a value in a form control, and writes the user's
// edits back to the data.
import { inBrowser } from '../../core/base/index.js';
import { isParsed } from '../../core/dom/index.js';
import { PAGE_TOPICS, Topic, fail, subscribe } from '../../core/messages/index.js';
import { siteOf } from '../../core/ownership/index.js';
import { stateElementOf, kindOf } from '../../core/controls/index.js';
import { checkNotScript } from '../../core/writer/index.js';
import type { BuiltIn } from '../../core/registry/index.js';
import { Clash, findClash } from './clashes.js';
import { listenForEdits } from './edits.js';
import { isCheckbox } from './lists.js';
import { onCaretMoved, onMorphed } from './morphs.js';
import { type Options, bindingOfBare, compile, expand } from './options.js';
import { TwoWay } from './two-way.js';

export const bound: BuiltIn<Options> = {
  name: 'be-bound',
  expand,
  compile,
  isReady: isParsed,
  // be-bound runs last, because other behaviors may set the control's `value`, `min` or `max`.
  runsLast: true,

  connect(controller, options) {
    const { element } = controller;
    checkBindable(element, options);
    const control = options.prop ? element : stateElementOf(element);
    const binding =
      options.binding ?? bindingOfBare(control === element ? controller : siteOf(control));
    const clash = findClash(controller, binding, !options.binding);
    if (clash === Clash.Unusable) return;
    // Checkboxes are never debounced. They may share a list, in which one checkbox's delayed edit
    // would undo another's.
    const debounce = isCheckbox(control) ? undefined : options.debounce;
    const settings = { ...options, binding, debounce, isBare: !options.binding };
    listenForEdits(new TwoWay(controller, control, settings, clash === Clash.Unset).start());
  },
};

subscribe(PAGE_TOPICS, Topic.Morphed, onMorphed);
if (inBrowser) document.addEventListener('focusin', onCaretMoved, true);

export function checkBindable(element: Element, { prop }: Options): void {
  checkNotScript(element);
  if (!prop && !kindOf(element))
    fail(
      'wrong-element',
      'it belongs on a form control or a custom element, or needs contenteditable or prop',
    );
}
