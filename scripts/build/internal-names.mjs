// Finds the property names that only the library's own objects have, which the build may shorten.
// A bundler renames by spelling, so one use of a name on any other object keeps it whole everywhere.
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import ts from 'typescript';
import { root } from '../lib/project.mjs';
import { mayBeKey } from './possible-keys.mjs';

/** These declare what pages and scripts give to the library or get from it. */
const PUBLIC_FILES =
  /^core\/(api|option-types|config\/(phrase|sentences)|messages\/errors|(behavior|state)\/definitions?)\.ts/;
/** These declare option tables, what links store and what frames send to each other. */
const TOOL_DATA_FILES = /^tools\/(options\/|playground\/(protocol|sketch|fragment)\.ts)/;
/** Bundled code that may look its own properties up by text. */
const DEPENDENCIES = ['json5/lib/parse.js', 'json5/lib/util.js', 'lit-html', 'mutation-summary'];

/** Gives the names that the build may shorten. */
export function findInternalNames() {
  return findPropertyNames().internal;
}

/** Gives the `internal` names, and `all` the property names that the source has. */
export function findPropertyNames() {
  const config = ts.getParsedCommandLineOfConfigFile(join(root, 'tsconfig.json'), {}, ts.sys);
  const program = ts.createProgram(config.fileNames, config.options);
  const checker = program.getTypeChecker();
  const all = new Set();
  const kept = new Set(DEPENDENCIES.flatMap(propertyWordsIn));

  function visit(node) {
    if (ts.isStringLiteralLike(node) && mayBeKey(node)) kept.add(node.text);
    for (const [name, declarations] of propertiesUsedBy(node, checker)) {
      all.add(name);
      if (!declarations.length || !declarations.every(isInternal)) kept.add(name);
    }
    ts.forEachChild(node, visit);
  }

  function isInternal(declaration) {
    const { fileName, isDeclarationFile } = declaration.getSourceFile();
    if (isDeclarationFile) return false;
    // esbuild inlines an enum's members only under their own names.
    if (ts.isEnumMember(declaration)) return false;
    const file = fileName.split('/src/').at(-1);
    if (PUBLIC_FILES.test(file) || TOOL_DATA_FILES.test(file))
      return hasTag(declaration, 'internal');
    return !ts.findAncestor(declaration, (node) => isExternal(node) || isTable(node));
  }

  for (const name of program.getRootFileNames()) visit(program.getSourceFile(name));
  return { internal: [...all].filter((name) => !kept.has(name)).sort(), all };
}

function propertyWordsIn(dependency) {
  const code = readFileSync(createRequire(import.meta.url).resolve(dependency), 'utf8');
  return code.match(/(?<=[.'"])\w+/g);
}

/** Others know its members too: it is marked `@external`, is a custom element, or is the type of a cast. */
function isExternal(node) {
  return (
    hasTag(node, 'external') ||
    (ts.isClassLike(node) && /HTMLElement/.test(node.heritageClauses?.[0].getText())) ||
    (!!node.parent && ts.isAsExpression(node.parent) && node.parent.type === node)
  );
}

function hasTag(node, name) {
  return ts.getJSDocTags(node).some(({ tagName }) => tagName.text === name);
}

/** The keys of a constant such as `PARSERS` are looked up by what markup says. */
function isTable(node) {
  return ts.isVariableDeclaration(node) && /^[A-Z_]+$/.test(node.name.getText());
}

/** The names that the node reads or defines, each with its declarations, if it has any. */
function propertiesUsedBy(node, checker) {
  const declaredIn = (type, name) =>
    (type.isUnionOrIntersection() ? type.types : [type]).flatMap(
      (member) => checker.getApparentType(member).getProperty(name)?.declarations ?? [],
    );
  if (ts.isPropertyAccessExpression(node)) {
    const name = node.name.text;
    return [[name, declaredIn(checker.getTypeAtLocation(node.expression), name)]];
  }
  if (ts.isObjectBindingPattern(node)) {
    const names = node.elements.filter((one) => !one.dotDotDotToken);
    return names
      .map((one) => (one.propertyName ?? one.name).getText())
      .map((name) => [name, declaredIn(checker.getTypeAtLocation(node), name)]);
  }
  if (ts.isObjectLiteralExpression(node)) {
    const expected = checker.getContextualType(node);
    return namedMembers(node.properties).map(([name, member]) => [
      name,
      expected ? declaredIn(expected, name) : [member],
    ]);
  }
  if (ts.isClassLike(node) || ts.isInterfaceDeclaration(node) || ts.isTypeLiteralNode(node)) {
    const inherited = node.heritageClauses?.flatMap(({ types }) => types) ?? [];
    return namedMembers(node.members).map(([name, member]) => [
      name,
      [member, ...inherited.flatMap((base) => declaredIn(checker.getTypeAtLocation(base), name))],
    ]);
  }
  return [];
}

function namedMembers(members) {
  return members
    .filter(({ name }) => name && ts.isIdentifier(name))
    .map((member) => [member.name.text, member]);
}
