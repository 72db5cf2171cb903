// What the markup around an element declares, as far as one file tells.
import { type Data, camelCase, isObject, isPlainObject } from '../../core/base/index.js';
import { HOSTISH } from '../../core/dom/index.js';
import { type Expression, From, Op, type Source } from '../../core/expression/index.js';
import { repeated } from '../../behaviors/repeated/repeated.js';
import { scoped } from '../../behaviors/scoped/scoped.js';
import { membersAt } from '../diagnosis/members.js';
import { type Element, valueOf } from './markup.js';
import { faultsOf } from './runtime.js';

/** The value of an attribute that cannot be read, or that the server has yet to fill in. */
export const UNKNOWN = Symbol();

/** One scope, row or host, in a chain that leads outward. */
export interface Declarations {
  outer: Declarations | undefined;
  /** Each name, with the values that the markup shows it to have. A row's item is `$item` too. */
  names: Map<string, unknown[]>;
  /** For a scope: the names that assignments within it may add. */
  assigned?: Set<string>;
  isScoped?: boolean;
  /** True if it may have names that the file does not show. */
  isOpen?: boolean;
}

/** What holds for an element's `be-repeated`, for its other attributes, and for its content. */
export interface Surroundings {
  forList: Declarations | undefined;
  inRow: Declarations | undefined;
  own: Declarations | undefined;
  inner: Declarations | undefined;
}

/** `values` are those of the element's attributes, by behavior. */
export function surroundingsOf(
  element: Element,
  values: Map<string, unknown>,
  outer: Declarations | undefined,
): Surroundings {
  const withScope = (around: Declarations | undefined) => scopeOf(values, around) ?? around;
  const withRow = (around: Declarations | undefined) => rowOf(values, around) ?? around;
  // A template's scope is around its rows. Any other element is a row itself.
  const isTemplate = element.tagName === 'template';
  const forList = isTemplate ? withScope(outer) : outer;
  const inRow = withRow(forList);
  const own = isTemplate ? forList : withScope(inRow);
  const content = isTemplate ? inRow : own;

  const isRoot = valueOf(element, 'shadowrootmode') !== undefined || values.has('be-definitive');
  const isHostish = valueOf(element, HOSTISH) !== undefined;
  const host = (around?: Declarations) => ({ outer: around, names: new Map(), isOpen: true });
  let inner = content;
  if (isRoot) inner = host();
  else if (isHostish) inner = scopeOf(values, host(), own) ?? host();
  else if (element.tagName.includes('-')) inner = host(content);
  return { forList, inRow, own, inner };
}

export function chainOf(declarations: Declarations | undefined): Declarations[] {
  const chain: Declarations[] = [];
  for (let at = declarations; at; at = at.outer) chain.push(at);
  return chain;
}

/** The values that the source's first step is known to have, or `undefined` if nothing declares it. */
export function samplesOf({ from, path }: Source, around?: Declarations): unknown[] | undefined {
  const name = (from === From.Row ? '$' : '') + path![0];
  return chainOf(around)
    .find(({ names }) => names.has(name))
    ?.names.get(name);
}

/** The items that the markup shows a list to have. */
export function itemsOf(list: Expression, around: Declarations | undefined): unknown[] {
  let lists = list.op === Op.Literal ? [list.value] : [];
  if (list.op === Op.Source && list.from <= From.Row && list.path) {
    lists = list.path
      .slice(1)
      .reduce(
        (holders, step) => membersAt(holders.filter(isPlainObject), step),
        samplesOf(list, around) ?? [],
      );
  }
  return lists.filter(isObject).flatMap((one: Data) => Object.values(one));
}

/** `same` is the same scope in another chain, whose assignments it shares. */
function scopeOf(
  values: Map<string, unknown>,
  outer: Declarations | undefined,
  same?: Declarations,
): Declarations | undefined {
  if (!values.has('be-scoped') && !values.has('be-computed')) return undefined;
  const names = new Map<string, unknown[]>();
  const computed = values.get('be-computed');
  for (const name of isPlainObject(computed) ? Object.keys(computed) : [])
    names.set(camelCase(name), []);
  let isOpen = true;
  faultsOf(() => {
    const { name, values: data } = scoped.compile!(values.get('be-scoped'));
    // A definition decides what its starting values become.
    if (!name) for (const [key, value] of Object.entries(data)) names.set(key, [value]);
    isOpen = !!name || computed === UNKNOWN;
  });
  return {
    outer,
    names,
    isOpen,
    isScoped: values.has('be-scoped'),
    assigned: same?.assigned ?? new Set(),
  };
}

function rowOf(
  values: Map<string, unknown>,
  outer: Declarations | undefined,
): Declarations | undefined {
  if (!values.has('be-repeated')) return undefined;
  const row: Declarations = { outer, names: new Map([['$item', []]]), isOpen: true };
  faultsOf(() => {
    const { list, names: [item, index] = [] } = repeated.compile!(values.get('be-repeated'));
    const expression = list?.expression;
    const items = expression ? itemsOf(expression, outer) : [];
    row.names.set('$item', items);
    if (item) row.names.set(item, items);
    if (index) row.names.set(index, []);
    row.isOpen = false;
  });
  return row;
}
