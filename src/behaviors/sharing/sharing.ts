import { camelCase } from '../../core/base/index.js';
import { attributeOf, closest, isParsed, selectAll } from '../../core/dom/index.js';
import { fail, quote } from '../../core/messages/index.js';
import { expectString } from '../../core/config/index.js';
import { watchContent } from '../../core/watching/index.js';
import { type BuiltIn, enhancementsOf, isIgnored } from '../../core/registry/index.js';
import { Members } from './members.js';

/** The second verb, and all after the names, are as the original package writes them. */
const SENTENCE = /^(?:of|share) (.+?)(?: from (?:\$0 ?\+ ?be ?scoped|scope))? ?\.?$/i;
const LIST = /^(\*|[\p{ID_Continue}$ -]+(,[\p{ID_Continue}$ -]+)*)$/u;

/** The names to share, or `null` for all. */
type Names = string[] | null;

export const sharing: BuiltIn<Names> = {
  name: 'be-sharing',
  acceptsText: true,
  // The parser would append the rest of a placeholder to text written now.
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

/** A control that is bound both ways is left to that. */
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
