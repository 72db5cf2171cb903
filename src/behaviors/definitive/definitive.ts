// be-definitive defines a custom element whose content is copied from a template or an element.
import { isCustom, isParsed, isTemplate, native, tagOf } from '../../core/dom/index.js';
import { fail, quote } from '../../core/messages/index.js';
import type { BuiltIn } from '../../core/registry/index.js';
import { createClass } from './element.js';
import { NAME, type Options, compile } from './options.js';

const definedTags = new Set<string>();

export const definitive: BuiltIn<Options> = {
  name: NAME,
  acceptsText: true,
  compile,
  isReady: isParsed,

  connect({ element }, options) {
    const tagName = options.tagName ?? (isCustom(element) ? tagOf(element) : undefined);
    if (!tagName) fail('bad-option', 'it needs a tagName, unless it is on a custom element');
    // A repeated definition is not an error. A restored snapshot of the page brings the same markup
    // again, and so does each instance of an element whose content has a definition.
    if (definedTags.has(tagName)) return;
    if (customElements.get(tagName))
      fail('bad-option', `the tag ${quote(tagName)} is already defined`);

    const source = isTemplate(element) ? element.content : (native(element).shadowRoot ?? element);
    const { content } = document.createElement('template');
    for (const node of native(source).childNodes)
      content.append(content.ownerDocument.importNode(node, true));
    // If the element is itself the first instance and its children are the content, a shadow root
    // would hide those children.
    const noshadow = options.noshadow || (source === element && tagName === tagOf(element));
    definedTags.add(tagName);
    customElements.define(
      tagName,
      createClass({ ...options, noshadow, content, definition: definitive }),
    );
  },
};
