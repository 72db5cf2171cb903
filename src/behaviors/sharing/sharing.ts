// be-sharing fills each `itemprop` element of an `itemscope` with the value of the same name.
import { camelCase } from '../../core/base/index.js';
import { attributeOf, closest, isParsed, selectAll } from '../../core/dom/index.js';
import { fail, quote } from '../../core/messages/index.js';
import { expectString } from '../../core/config/index.js';
import { watchContent } from '../../core/watching/index.js';
import { type BuiltIn, enhancementsOf, isIgnored } from '../../core/registry/index.js';
import { Members } from './members.js';

/**
 * Matches `of a, b`. The verb `share` and an ending such as `from scope` are accepted because the
 * original be-sharing package uses them.
 */
const SENTENCE = /^(?:of|share) (.+?)(?: from (?:\$0 ?\+ ?be ?scoped|scope))? ?\.?$/i;
const LIST = /^(\*|[\p{ID_Continue}$ -]+(,[\p{ID_Continue}$ -]+)*)$/u;

/** The names to share, or `null` to share all names. */
type Names = string[] | null;

export const sharing: BuiltIn<Names> = {
  name: 'be-sharing',
  acceptsText: true,
  // The behavior waits for the HTML parser, which would otherwise append the rest of an element's
  // placeholder text to the value that was written.
  isReady: isParsed,

  compile(value = 'of *') {
    const text = expectString(value, 'the value');
    const [, list = ''] = SENTENCE.exec(text.replace(/\s+/g, ' ')) ?? [];
    if (!LIST.test(list) || / from /i.test(list))
      fail('bad-option', `cannot read ${quote(text)}: expected "of a, b" or "of *"`);
    return list === '*' ? null : list.split(',').map((name) => camelCase(name.trim()));
  },

  connect(controller, names) {
    const { element } = controller;
    if (attributeOf(element, 'itemscope') === null)
      fail('wrong-element', 'it belongs on an element with itemscope');
    const members = new Members(controller);
    controller.onUpdate(() => members.set(findMembers(element, names)));
    controller.onRelease(watchContent(element, () => controller.requestUpdate()));
  },
};

/** Returns the item's own `itemprop` elements to fill. Controls with be-bound are left out. */
function findMembers(item: Element, names: Names): Element[] {
  return selectAll([item], '[itemprop]:not([itemscope])').filter((element) => {
    const name = camelCase(attributeOf(element, 'itemprop')!.trim());
    return (
      name &&
      (names?.includes(name) ?? true) &&
      closest(element, '[itemscope]') === item &&
      !isIgnored(element) &&
      !enhancementsOf(element, 'be-bound').length
    );
  });
}
