// What the arrow in `todos.filter(t => t.done)` reads of a list's items.
import type { Path } from '../../core/config/index.js';
import { type Expression, From, Op, type Source, nodesIn } from '../../core/expression/index.js';

export interface ItemRead {
  list: Source;
  path: Path;
}

const GIVES_ITEM =
  /^(map|flatMap|filter|find(Last)?(Index)?|some|every|forEach|sort|toSorted|reduce(Right)?)$/;
const KEEPS_ITEMS = /^(filter|slice|sort|toSorted|reverse|toReversed)$/;

export function itemReadsIn(expression: Expression): ItemRead[] {
  return nodesIn(expression).flatMap((node) => {
    const [list, method] = listCalledIn(node) ?? [];
    const arrow = node.op === Op.Call ? node.operands[0] : undefined;
    if (!list || !GIVES_ITEM.test(method!) || arrow?.op !== Op.Arrow) return [];
    const item = arrow.parameters[method!.startsWith('reduce') ? 1 : 0]!;
    const nodes = nodesIn(arrow.body);
    const hidesItem = (one: Expression) => one.op === Op.Arrow && one.parameters.includes(item);
    if (nodes.some((one) => hidesItem(one) || one.op === Op.Assignment)) return [];
    return nodes.map((one) => ({ list, path: pathFrom(item, one) })).filter(({ path }) => path[0]);
  });
}

/** The steps from a variable to the node. None if the node is no such path. */
export function pathFrom(variable: string, node: Expression): Path {
  const path: Path = [];
  for (; node.op === Op.Member && typeof node.key === 'string'; node = node.object)
    path.unshift(node.key);
  return node.op === Op.Variable && node.name === variable ? path : [];
}

function listCalledIn(node: Expression): [list: Source, method: string] | undefined {
  if (node.op !== Op.Call) return undefined;
  const { callee } = node;
  if (callee.op === Op.Source && callee.from <= From.Row && callee.path!.length > 1)
    return [{ ...callee, path: callee.path!.slice(0, -1), isCalled: false }, callee.path!.at(-1)!];
  if (callee.op !== Op.Member || typeof callee.key !== 'string') return undefined;
  const [list, earlier] = listCalledIn(callee.object) ?? [];
  return list && KEEPS_ITEMS.test(earlier!) ? [list, callee.key] : undefined;
}
