// Checks that need more of the file than one attribute.
import { type Data, camelCase } from '../../core/base/index.js';
import { HOSTISH } from '../../core/dom/index.js';
import { From, type Source } from '../../core/expression/index.js';
import { sharing } from '../../behaviors/sharing/sharing.js';
import { type Bearer, checkDirectiveKeys } from '../diagnosis/directives.js';
import type { Finding } from '../diagnosis/finding.js';
import { checkHostishValue } from '../diagnosis/hosts.js';
import { givesValue, suspectsIn } from '../diagnosis/literals.js';
import { checkShared } from '../diagnosis/sharing.js';
import { Content, type Sketch, selectionsIn } from '../diagnosis/transforms.js';
import { ACTION_OPTIONS } from '../options/action.js';
import { BEHAVIORS } from '../options/behaviors.js';
import { type Part, partsOf } from '../options/walk.js';
import { type Declarations, chainOf, samplesOf } from './declarations.js';
import { DEFINITIONS } from './definitions.js';
import {
  type Attribute,
  type Element,
  type Markup,
  childrenOf,
  descendantsOf,
  isIgnoring,
  valueOf,
} from './markup.js';
import type { Names, Placed } from './names.js';
import { isNamedByFramework } from './placement.js';
import { asFinding, faultsOf } from './runtime.js';
import { locate } from './value.js';
import { checkProp, namesRecipient } from './writes.js';

const ATTRIBUTE_OF: Partial<Record<From, string>> = {
  [From.FieldName]: 'name',
  [From.Id]: 'id',
  [From.Itemprop]: 'itemprop',
};

const JSX_NAMES = new Map([
  ['classname', 'class'],
  ['htmlfor', 'for'],
]);

/** Call once `names` has been told of every attribute. */
export function checkContext(markup: Markup, names: Names): [Attribute, Finding][] {
  const elements = descendantsOf(markup.root, (element) => !isIgnoring(element));
  const placed = names.placedIn(markup.root).map((one) => {
    // What the server writes before an element may open a scope or a host around it.
    const end = one.element.sourceCodeLocation?.startTag?.endOffset ?? 0;
    return markup.placeholders.overlap({ start: 0, end }) ? { ...one, isPlaceKnown: false } : one;
  });
  const context = new Context(markup, elements);
  return [
    ...names.check(placed),
    ...placed.flatMap((one) => pair(one.attribute, context.check(one))),
    ...elements
      .filter((element) => valueOf(element, HOSTISH))
      .flatMap((element) => markup.attributesOf(element))
      .filter(({ name }) => name === HOSTISH)
      .flatMap((attribute) => {
        const finding = checkHostishValue(attribute.value);
        return pair(attribute, finding ? [{ ...finding, index: 0 }] : []);
      }),
  ];
}

function pair(attribute: Attribute, findings: Finding[]): [Attribute, Finding][] {
  return findings.map((finding) => [attribute, finding]);
}

class Context {
  constructor(
    private readonly markup: Markup,
    private readonly elements: Element[],
  ) {}

  check(placed: Placed): Finding[] {
    const { element, behavior, attribute, value, surroundings } = placed;
    const parts = partsOf(value, BEHAVIORS[behavior]!);
    const around = surroundings.own;
    const findings = [
      ...suspectsIn(parts)
        .filter(({ source }) => !source || this.has(source, around))
        .map(({ finding }) => finding),
      ...this.checkTransform(element, behavior, parts),
      ...checkDirectiveKeys(behavior, value, this.bearerOf(element)),
      ...checkHostWrites(parts, around),
      ...checkScope(placed),
      ...checkSharing(placed),
    ];
    const definition = DEFINITIONS.find(({ name }) => name === behavior)!;
    return findings.length ? locate(findings, attribute.value, definition, parts) : [];
  }

  private bearerOf(element: Element): Bearer {
    const { tagName: tag, sourceCodeLocation: span } = element;
    const { text, placeholders } = this.markup;
    return {
      tag,
      isOpen:
        tag.includes('-') || [HOSTISH, 'is'].some((name) => valueOf(element, name) !== undefined),
      html: () =>
        span
          ? text.slice(
              placeholders.offsetInFile(span.startOffset),
              placeholders.offsetInFile(span.endOffset),
            )
          : text,
    };
  }

  private has(source: Source, around: Declarations | undefined): boolean {
    const { from, query = '', path = [] } = source;
    if (from === From.Declared) return !!samplesOf(source, around);
    const attribute = ATTRIBUTE_OF[from];
    const names = [query, camelCase(query), [query, ...path].join('.')];
    return this.elements.some((element) =>
      attribute
        ? names.includes(valueOf(element, attribute)!) &&
          givesValue(source, element.tagName, childrenOf(element).length > 0)
        : valueOf(element, query.slice(1, -1)) !== undefined,
    );
  }

  private checkTransform(element: Element, behavior: string, parts: Part[]): Finding[] {
    const selections = selectionsIn(parts);
    const span = element.sourceCodeLocation;
    if (!selections.length || !span) return [];
    // The server may write any element, class or attribute there.
    if (this.markup.placeholders.overlap({ start: span.startOffset, end: span.endOffset }))
      return [];
    if (descendantsOf(element, () => true).some(isNamedByFramework)) return [];
    const { tag, attributes, children } = sketchOf(element);
    const others = attributes.filter(({ name }) => !name.endsWith(behavior));
    const isOwnPattern = behavior === 'be-repeated' && tag !== 'template';
    const content = new Content(
      isOwnPattern ? [{ tag, attributes: others, children }] : children,
      parts,
    );
    const hasServerRows =
      !!Number(valueOf(element, 'data-cnt')) || !!(parts[0]!.value as Data).deferRendering;
    // An empty element is more likely a sketch, or waits for a script, than a pattern.
    const isWhole = children.length > 0 && !hasServerRows && !content.hasCustomElements;
    return selections.flatMap((selection) => content.check(selection, isWhole) ?? []);
  }
}

function sketchOf(element: Element): Sketch {
  return {
    tag: element.tagName,
    attributes: element.attrs.map(({ name, value }) => ({
      name: JSX_NAMES.get(name) ?? name,
      value,
    })),
    get children() {
      return childrenOf(element).map(sketchOf);
    },
  };
}

function isInScope(around: Declarations | undefined): boolean {
  return chainOf(around).some(({ assigned }) => assigned);
}

/** An action with no recipient writes to the host, which is an element. In a scope, it writes to data. */
function checkHostWrites(parts: Part[], around: Declarations | undefined): Finding[] {
  return isInScope(around)
    ? []
    : parts
        .filter(({ shape, value }) => shape === ACTION_OPTIONS && !namesRecipient(value as Data))
        .flatMap((part) => checkProp(part, undefined));
}

function checkScope({ behavior, surroundings, isPlaceKnown }: Placed): Finding[] {
  if (behavior !== 'be-persistent' || !isPlaceKnown || isInScope(surroundings.own)) return [];
  const fault = asFinding('missing-target', 'it needs be-scoped, on its element or around it');
  // Only a warning, since a script may make the scope.
  return [{ ...fault, severity: 'warning' }];
}

function checkSharing({ element, behavior, value, surroundings }: Placed): Finding[] {
  let listed: string[] | null = null;
  if (behavior !== 'be-sharing' || faultsOf(() => (listed = sharing.compile!(value))).length)
    return [];
  const isMember = (one: Element) => valueOf(one, 'itemscope') === undefined && !isIgnoring(one);
  const itemprops = descendantsOf(element, isMember)
    .filter(isMember)
    .flatMap((one) => valueOf(one, 'itemprop') ?? []);
  const declared = chainOf(surroundings.inner).flatMap(({ names, assigned = [] }) => [
    ...names.keys(),
    ...assigned,
  ]);
  return checkShared(listed, itemprops, declared);
}
