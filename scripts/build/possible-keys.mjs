import ts from 'typescript';

/** The text that these functions take names an element, an attribute or an entry of the shared store. */
const TAKE_NO_KEY =
  /^(shared(WeakMap)?|attributeOf|namesOf|createElement|(get|has|set|remove|toggle)Attribute)$/;
/** What these hold or return is the name of an element or the type of a control. */
const HOLD_NO_KEY = /^(tagOf|tagName|localName|tag|type)$/;
const EQUALITY = [
  ts.SyntaxKind.EqualsEqualsEqualsToken,
  ts.SyntaxKind.ExclamationEqualsEqualsToken,
];

/** Whether a string may name a property at run time, as in `'range' in owner`. In doubt it may. */
export function mayBeKey(literal) {
  const { parent } = literal;
  if (ts.isLiteralTypeNode(parent)) return false;
  if (ts.isCallExpression(parent)) return !TAKE_NO_KEY.test(lastNameIn(parent));
  // Not every comparison will do, since the other side may be a key, as in the trap of a proxy.
  if (ts.isBinaryExpression(parent) && EQUALITY.includes(parent.operatorToken.kind))
    return !HOLD_NO_KEY.test(lastNameIn(parent.left));
  return true;
}

/** Gives `c` for `c`, `a.b.c` and `a.c(d)`. */
function lastNameIn(node) {
  if (ts.isCallExpression(node)) return lastNameIn(node.expression);
  if (ts.isPropertyAccessExpression(node)) return node.name.text;
  return ts.isIdentifier(node) ? node.text : '';
}
