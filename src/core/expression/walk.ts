import { type Expression, Op, type Source } from './tree.js';

/** Lists all the nodes of an expression, parents before children and left before right. */
export function nodesIn(expression: Expression): Expression[] {
  const nodes: Expression[] = [];
  const waiting = [expression];
  for (let node; (node = waiting.pop());) {
    nodes.push(node);
    for (const child of childrenOf(node).toReversed()) waiting.push(child);
  }
  return nodes;
}

export function sourcesIn(expression: Expression): Source[] {
  return nodesIn(expression).filter((node) => node.op === Op.Source);
}

function childrenOf(node: Expression): Expression[] {
  switch (node.op) {
    case Op.Member:
      return typeof node.key === 'string' ? [node.object] : [node.object, node.key];
    case Op.Call:
      return [node.callee, ...node.operands];
    case Op.Arrow:
      return [node.body];
    case Op.Assignment:
      return [node.target, node.value];
    case Op.Apply:
    case Op.Logical:
    case Op.Conditional:
      return node.operands;
    default:
      return [];
  }
}
