// Checks bindings and statements, on what the runtime's own parser makes of them.
import { quote } from '../../core/messages/index.js';
import {
  BUILT_IN_METHODS,
  type Expression,
  From,
  Op,
  type Source,
  nodesIn,
  parseStatements,
} from '../../core/expression/index.js';
import { compileBinding } from '../../core/resolver/index.js';
import { pathFrom } from '../diagnosis/arrows.js';
import { logicHint } from '../diagnosis/expressions.js';
import { type Finding, warning } from '../diagnosis/finding.js';
import { asFinding, faultsOf } from './runtime.js';
import { EVENT, checkClimbing, checkTarget, foresee } from './writes.js';

/** `tag` is that of `$el`, when the markup tells. */
export function checkBinding(text: string, tag: string | undefined): Finding[] {
  const findings = checkCode(() => compileBinding(text).expression, tag);
  const hint = !findings.length && compileBinding(text).awaitsSources && logicHint(text);
  return hint ? [warning('bad-binding', `${quote(text)} is read as one name`, hint)] : findings;
}

export function checkStatements(text: string, tag: string | undefined): Finding[] {
  return checkCode(() => parseStatements(text), tag);
}

/** Only a warning, since script may have given the element a method of its own. */
export function checkOwnMethod(name: string, tag: string | undefined): Finding[] {
  if (!tag || tag.includes('-') || BUILT_IN_METHODS.includes(name)) return [];
  const fault = asFinding(
    'refused',
    `${quote(name)} is not a built-in method that markup may call`,
  );
  return [{ ...fault, severity: 'warning' }];
}

/** A name may be data. Whether it is the host's is for the check of names to say. */
export function checkSourcePath({ from, path = [] }: Source, tag: string | undefined): Finding[] {
  return from <= From.Row ? [] : checkClimbing(path, from === From.Self ? tag : undefined);
}

function checkCode(parse: () => Expression, tag: string | undefined): Finding[] {
  let nodes: Expression[] = [];
  const faults = faultsOf(() => (nodes = nodesIn(parse())));
  return [...faults, ...nodes.flatMap((node) => checkNode(node, tag))];
}

function checkNode(node: Expression, tag: string | undefined): Finding[] {
  if (node.op === Op.Member) return checkClimbing(pathFrom(EVENT, node), EVENT);
  if (node.op === Op.Source) {
    const { from, path = [], isCalled } = node;
    const isOwnMethod = isCalled && from === From.Self && path.length === 1;
    return isOwnMethod ? checkOwnMethod(path[0]!, tag) : checkSourcePath(node, tag);
  }
  if (node.op !== Op.Assignment || node.target.op !== Op.Source) return [];
  const { from, path } = node.target;
  if (from <= From.Row || path?.length !== 1) return [];
  const ownTag = from === From.Self ? tag : undefined;
  return checkTarget({ target: path[0]!, isAttribute: false, tag: ownTag, ...foresee(node.value) });
}
