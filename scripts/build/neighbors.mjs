// Two properties may get the same short name if no object has or is asked for both. That makes most
// short names a single letter, and the code of different classes alike, which gzip rewards.
import ts from 'typescript';

/**
 * Gives `neighborsOf`, which lists the names that may occur on one object with a name, and the names
 * that are `probed`: looked for through `Partial` on an object of any type.
 */
export function findNeighbors(program) {
  const checker = program.getTypeChecker();
  const { types, probed } = findTypes(program, checker);
  const propertiesOf = (type) => checker.getPropertiesOfType(type);
  const withOptional = [...types].filter((type) => propertiesOf(type).some(isOptional));
  const groupsByName = new Map();
  for (const type of types) {
    // An object that passes for a type with optional properties is asked for those too.
    const others = withOptional.filter((other) => checker.isTypeAssignableTo(type, other));
    const group = new Set([type, ...others].flatMap(propertiesOf).map(({ name }) => name));
    for (const name of group) groupsByName.set(name, [...(groupsByName.get(name) ?? []), group]);
  }
  const neighborsOf = (name) => (groupsByName.get(name) ?? []).flatMap((group) => [...group]);
  return { neighborsOf, probed };
}

function isOptional({ flags }) {
  return flags & ts.SymbolFlags.Optional;
}

/** Gives the types of the objects that the source declares, makes or reads, and the probed names. */
function findTypes(program, checker) {
  const types = new Set();
  const probed = new Set();
  const isOwn = ({ declarations = [] }) =>
    declarations.some((one) => !one.getSourceFile().isDeclarationFile);
  function add(type) {
    if (type.isUnion()) type.types.forEach(add);
    else if (checker.getPropertiesOfType(type).some(isOwn)) types.add(type);
  }
  function addRead(holder, key) {
    const type = checker.getNonNullableType(checker.getTypeAtLocation(holder));
    const property = type.getProperty(key.getText());
    add(type);
    if (
      property &&
      isOptional(property) &&
      !property.declarations?.every((one) => one.questionToken)
    )
      probed.add(property.name);
  }
  function visit(node) {
    if (ts.isPropertyAccessExpression(node)) addRead(node.expression, node.name);
    if (ts.isBindingElement(node)) addRead(node.parent, node.propertyName ?? node.name);
    if (ts.isObjectLiteralExpression(node) || ts.isInterfaceDeclaration(node))
      add(checker.getTypeAtLocation(node));
    if (ts.isClassLike(node)) {
      const { symbol } = checker.getTypeAtLocation(node);
      add(checker.getDeclaredTypeOfSymbol(symbol));
      add(checker.getTypeOfSymbol(symbol));
    }
    ts.forEachChild(node, visit);
  }
  for (const name of program.getRootFileNames()) visit(program.getSourceFile(name));
  return { types, probed };
}

/**
 * Gives each name the first of the short names that nothing it may meet has. The probed names come
 * last, since each uses up a short name, and must differ from `all` the names of the source as well.
 */
export function shareNames(names, { neighborsOf, probed }, shortNames, all = []) {
  const given = new Map();
  for (const name of names.toSorted((one, other) => probed.has(one) - probed.has(other))) {
    const rivals = probed.has(name) ? [...names, ...all] : neighborsOf(name);
    const taken = new Set(rivals.map((rival) => given.get(rival) ?? rival));
    given.set(
      name,
      shortNames.find((one) => !taken.has(one)),
    );
  }
  return given;
}
