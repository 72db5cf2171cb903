import { isPlainObject } from '../../core/base/index.js';
import { quote } from '../../core/messages/index.js';
import type { Finding } from '../diagnosis/finding.js';
import type { Activation } from './activation.js';
import {
  type Element,
  type Markup,
  type Parent,
  childrenOf,
  descendantsOf,
  valueOf,
} from './markup.js';
import { asFinding } from './runtime.js';

const COUNT = 'data-cnt';

/** Whether it has an attribute that a framework turns into a name: `asp-for`, `th:field`, `:id`. */
export function isNamedByFramework({ attrs }: Element): boolean {
  return attrs.some(({ name }) => /^asp-for$|:(name|id|itemprop|field)$/.test(name));
}

/** The children of one parent, as the templates among them see each other. */
interface Family {
  siblings: Element[];
  positions: Map<Element, number>;
  /** The positions right after a be-switched branch and its output. */
  afterBranch: Set<number>;
}

/** Checks what a behavior needs of its element and of the elements around it. */
export class Placement {
  private readonly families = new Map<Parent, Family>();

  constructor(
    private readonly markup: Markup,
    private readonly activation: Activation,
  ) {}

  check(element: Element, behavior: string, value: unknown): Finding[] {
    const { tagName } = element;
    const isCustom = tagName.includes('-');
    const isEditable = element.attrs.some(({ name }) => name === 'contenteditable');
    switch (behavior) {
      case 'be-switched':
        return [...this.checkCount(element), ...this.checkElse(element, value)];
      case 'be-repeated':
        return tagName === 'template' ? this.checkCount(element) : [];
      case 'be-bound':
        if (
          !isCustom &&
          !isEditable &&
          !(isPlainObject(value) && value.prop) &&
          !/^(input|select|textarea)$/.test(tagName)
        )
          return [
            asFinding(
              'wrong-element',
              `it belongs on a form control or a custom element, not on <${tagName}>`,
            ),
          ];
        return this.checkBare(element, behavior, ['name', 'id']);
      case 'be-observant':
        return element.attrs.some(({ name, value }) => name.startsWith('-') && value)
          ? []
          : this.checkBare(element, behavior, ['itemprop', 'name', 'id']);
      case 'be-sharing':
        return valueOf(element, 'itemscope') === undefined && !this.isGenerated(element, element)
          ? [asFinding('wrong-element', 'it belongs on an element with itemscope')]
          : [];
      case 'be-definitive': {
        const { config } = isPlainObject(value) ? value : { config: undefined };
        const lacksName = isPlainObject(value)
          ? !(isPlainObject(config) && config.tagName)
          : this.isEmpty(element, behavior);
        return lacksName && !isCustom
          ? [asFinding('bad-option', 'it needs a tagName, unless it is on a custom element')]
          : [];
      }
      default:
        return [];
    }
  }

  private isEmpty({ attrs }: Element, behavior: string): boolean {
    return attrs.some(
      ({ name, value }) =>
        this.activation.ruleFor(name)?.definition.name === behavior && !value.trim(),
    );
  }

  private checkBare(element: Element, behavior: string, names: string[]): Finding[] {
    const isNamed =
      names.some((name) => valueOf(element, name)?.trim()) || isNamedByFramework(element);
    if (isNamed || !this.isEmpty(element, behavior) || this.isGenerated(element, element))
      return [];
    const message = `with no value, it needs one of the attributes ${names.join(', ')}`;
    // Only a warning, since a transform or a script may supply the attribute or the options.
    return [{ ...asFinding('bad-binding', message), severity: 'warning' }];
  }

  private checkElse(element: Element, value: unknown): Finding[] {
    if (!isPlainObject(value) || !value.else) return [];
    const { siblings, positions, afterBranch } = this.familyOf(element);
    const position = positions.get(element)!;
    if (afterBranch.has(position)) return [];
    let branch = position - 1;
    while (branch >= 0 && !this.activation.has(siblings[branch]!, 'be-switched')) branch--;
    if (this.isGenerated(siblings[branch] ?? siblings[position - 1], element)) return [];
    const fault = asFinding(
      'bad-option',
      'else needs a be-switched template or element right before it',
    );
    return [{ ...fault, code: 'lone-else' }];
  }

  private checkCount(element: Element): Finding[] {
    const text = this.markup.attributesOf(element).find(({ name }) => name === COUNT)?.value;
    if (text === undefined) return [];
    if (!/^\s*\d+\s*$/.test(text))
      return [asFinding('bad-count', `${COUNT} is ${quote(text)}, not a whole number`)];
    const { siblings, positions } = this.familyOf(element);
    const following = siblings.length - positions.get(element)! - 1;
    if (Number(text) <= following || this.isGenerated(element, undefined)) return [];
    return [
      asFinding(
        'bad-count',
        `${COUNT} is ${Number(text)}, but the parent holds ${following} after the template`,
      ),
    ];
  }

  /** Whether the server writes anything from one start tag to the other. A missing one is the parent's edge. */
  private isGenerated(first: Element | undefined, last: Element | undefined): boolean {
    let parent = (first ?? last)!.parentNode!;
    // A `<tbody>` that the parser added has no place of its own.
    if (!parent.sourceCodeLocation && 'parentNode' in parent) parent = parent.parentNode!;
    const around = parent.sourceCodeLocation;
    return this.markup.placeholders.overlap({
      start: first?.sourceCodeLocation?.startOffset ?? around?.startOffset ?? 0,
      end: last?.sourceCodeLocation?.startTag?.endOffset ?? around?.endOffset ?? Infinity,
    });
  }

  private familyOf(element: Element): Family {
    const parent = bodyJoinedBy(element) ?? element.parentNode!;
    if (!this.families.has(parent)) {
      const joining = 'tagName' in parent ? templatesJoining(parent) : [];
      const siblings = [...joining, ...childrenOf(parent)];
      const ends = siblings.flatMap((one, at) =>
        this.activation.has(one, 'be-switched')
          ? [at + 1 + (Number(valueOf(one, COUNT)) || 0)]
          : [],
      );
      const positions = new Map(siblings.map((one, at) => [one, at]));
      this.families.set(parent, { siblings, positions, afterBranch: new Set(ends) });
    }
    return this.families.get(parent)!;
  }
}

/**
 * The parser puts a `<tbody>` around rows that stand directly in a table, and leaves the templates
 * before them outside. If one of those counts rows as its output, the library moves them all in.
 */
function templatesJoining(body: Element): Element[] {
  if (body.tagName !== 'tbody' || body.parentNode?.nodeName !== 'table') return [];
  const siblings = childrenOf(body.parentNode);
  const before = siblings.slice(0, siblings.indexOf(body));
  const templates = before.slice(before.findLastIndex((one) => !isTemplate(one)) + 1);
  const countsRows = (template: Element) =>
    (valueOf(template, COUNT) ?? '0') !== '0' &&
    descendantsOf(template, isTemplate).some(({ tagName }) => tagName === 'tr');
  return templates.some(countsRows) ? templates : [];
}

function bodyJoinedBy(element: Element): Element | undefined {
  if (!isTemplate(element) || element.parentNode!.nodeName !== 'table') return undefined;
  const siblings = childrenOf(element.parentNode!);
  const next = siblings.slice(siblings.indexOf(element)).find((one) => !isTemplate(one));
  return next && templatesJoining(next).length ? next : undefined;
}

function isTemplate({ tagName }: Element): boolean {
  return tagName === 'template';
}
