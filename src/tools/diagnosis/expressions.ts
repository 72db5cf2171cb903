import { type Expression, FORMATS, Op, type Source } from '../../core/expression/index.js';
import { nearest } from './nearest.js';

/** The expression and all that it holds, outer before inner and left before right. */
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
    default:
      return 'operands' in node ? node.operands : [];
  }
}

/** What to say of `and` or `or` between words, which a phrase joins into one name. */
export function logicHint(words: string): string | undefined {
  const word = /\s(and|or)\s/i.exec(words)?.[1]!.toLowerCase();
  return (
    word && `"${word}" is a word, not an operator. Write ${word === 'and' ? '&&' : '||'} for that.`
  );
}

/** What to say of a name that someone may take for one of JavaScript's globals, or for one of ours. */
export function globalHint(name: string): string | undefined {
  if (/^parse(Int|Float)$|^isNaN$/.test(name)) return `Write Number.${name}, or Number().`;
  if (/^(window|document|console|localStorage|sessionStorage|navigator|this)$/.test(name))
    return `Expressions have no ${name}. Use a name or a method of the host.`;
  if (/^\$(event|value|fire)$/.test(name)) return `Only an action has ${name}.`;
  const meant =
    name.startsWith('$') &&
    nearest(name, [...Object.keys(FORMATS), '$event', '$value', '$fire', '$item', '$index']);
  return meant ? `Did you mean "${meant}"?` : undefined;
}
