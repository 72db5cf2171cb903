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
    // A snapshot, or each instance of an outer definition, brings the same markup again.
    if (definedTags.has(tagName)) return;
    if (customElements.get(tagName))
      fail('bad-option', `the tag ${quote(tagName)} is already defined`);

    const source = isTemplate(element) ? element.content : (native(element).shadowRoot ?? element);
    const { content } = document.createElement('template');
    for (const node of native(source).childNodes)
      content.append(content.ownerDocument.importNode(node, true));
    // A first instance whose content is its children would lose them behind a shadow root.
    const noshadow = options.noshadow || (source === element && tagName === tagOf(element));
    definedTags.add(tagName);
    customElements.define(tagName, createClass({ ...options, noshadow, content, definition: definitive }));
  },
};
