// The names and paths that an attribute's value reads and assigns.
import { type Data, camelCase, isPlainObject } from '../../core/base/index.js';
import { type Path, isSentence, parsePath, prsOf } from '../../core/config/index.js';
import {
  type Expression,
  From,
  Op,
  type Source,
  sourceForPath,
  nodesIn,
  parseStatements,
} from '../../core/expression/index.js';
import { compileBinding, compilePhrase } from '../../core/resolver/index.js';
import { isMethodName } from '../../core/actions/index.js';
import { itemReadsIn } from '../diagnosis/arrows.js';
import { lackingIn } from '../diagnosis/globals.js';
import { ACTION_OPTIONS } from '../options/action.js';
import { BEHAVIORS } from '../options/behaviors.js';
import { type Part, partsOf } from '../options/walk.js';
import { type Element, valueOf } from './markup.js';
import { namesRecipient } from './writes.js';

export interface Use {
  /** A name, or `$item`. */
  source: Source;
  isAssigned: boolean;
  /** True in a transform, which stands inside its own list's rows. */
  isInRow: boolean;
  /** True for a field's own name, which is the server's to choose. */
  isBare?: boolean;
  /** For a list: the path that an arrow reads on its items. */
  onItems?: Path;
}

export function usesIn(element: Element, behavior: string, value: unknown): Use[] {
  const isBound = behavior === 'be-bound';
  const bare =
    isBound &&
    !(value as Data | undefined)?.to &&
    (valueOf(element, 'name') ?? valueOf(element, 'id'));
  if (bare) {
    const source = sourceForPath(
      camelCase(bare)
        .split(/[.[\]]/)
        .filter(Boolean),
    );
    return [{ source, isAssigned: true, isInRow: false, isBare: true }];
  }
  return partsOf(value, BEHAVIORS[behavior]!).flatMap((part) => {
    try {
      return usesOf(part, isBound);
    } catch {
      // It is reported where it stands.
      return [];
    }
  });
}

function usesOf({ shape, value, trail }: Part, isBound: boolean): Use[] {
  const isInRow = trail.includes('transform');
  const within = (expression: Expression, isTarget?: boolean): Use[] => {
    const nodes = nodesIn(expression);
    const targets = new Set(nodes.map((node) => node.op === Op.Assignment && node.target));
    if (isTarget && expression.op === Op.Source) targets.add(expression);
    const uses = nodes.flatMap((node) =>
      node.op === Op.Source && node.from <= From.Row && node.path && !node.fallback
        ? { source: node, isAssigned: targets.has(node), isInRow }
        : [],
    );
    const inArrows = itemReadsIn(expression).map(({ list, path }) => ({
      source: list,
      onItems: path,
      isAssigned: false,
      isInRow,
    }));
    const ofGlobals = lackingIn(expression).map((source) => ({
      source,
      isAssigned: false,
      isInRow,
    }));
    return [...uses, ...inArrows, ...ofGlobals];
  };
  const at = (path: Path, isTarget?: boolean) => within(sourceForPath(path), isTarget);

  if (shape === ACTION_OPTIONS && isPlainObject(value)) {
    const isOnName = value.prop && !namesRecipient(value);
    return isOnName ? at(parsePath(value.prop, 'prop'), true) : [];
  }
  if (shape.kind !== 'string' || typeof value !== 'string') return [];
  switch (shape.role) {
    case 'phrase':
      return within(compileBinding(value).expression, isBound);
    case 'sentences':
      return isSentence(value)
        ? prsOf(value).flatMap((sentence) => within(compilePhrase(sentence).expression))
        : [];
    case 'action':
    case 'statements':
      return isMethodName(value) ? [] : within(parseStatements(value));
    case 'lookup':
      return /^[\w.]+$/.test(value) ? at(['$item', ...parsePath(value, 'transform')]) : [];
    default:
      return [];
  }
}
