import ts from 'typescript';

/** Returns the source with these keys of properties in quotes. The lines stay where they were. */
export function withKeysQuoted(source, keys) {
  let result = source;
  for (const key of [...new Set(keys)].sort((one, other) => other.end - one.end)) {
    const [start, text] = quoted(key);
    result = result.slice(0, start) + text + result.slice(key.end);
  }
  return result;
}

/** Returns the script with every key of a property in quotes that `names` has. */
export function withNamesQuoted(script, names) {
  const keys = [];
  const visit = (node) => {
    const key = keyOf(node);
    if (key && ts.isIdentifier(key) && names.has(key.text)) keys.push(key);
    ts.forEachChild(node, visit);
  };
  visit(ts.createSourceFile('script.js', script, ts.ScriptTarget.Latest, true));
  return withKeysQuoted(script, keys);
}

function keyOf(node) {
  if (ts.isBindingElement(node))
    return (
      ts.isObjectBindingPattern(node.parent) &&
      !node.dotDotDotToken &&
      (node.propertyName ?? node.name)
    );
  const isProperty =
    ts.isPropertyAccessExpression(node) ||
    ts.isObjectLiteralElement(node) ||
    ts.isClassElement(node);
  return isProperty && node.name;
}

/** Gives where the replacement starts, and its text. It ends where the key does. */
function quoted(key) {
  const { parent, text } = key;
  if (ts.isPropertyAccessExpression(parent))
    return [key.getStart() - (parent.questionDotToken ? 0 : '.'.length), `['${text}']`];
  const isShorthand =
    ts.isShorthandPropertyAssignment(parent) ||
    (ts.isBindingElement(parent) && !parent.propertyName);
  return [key.getStart(), isShorthand ? `'${text}': ${text}` : `'${text}'`];
}
