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
