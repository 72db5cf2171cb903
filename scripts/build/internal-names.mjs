// Finds the property names that only the library's own objects have, which the build may shorten.
// A bundler renames by spelling, so one use of a name on any other object keeps it whole everywhere,
// unless it is among the `COMMON_WORDS`.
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

/**
 * The library uses these words on its own objects often, and the platform or a page's options have
 * them too. They are shortened all the same, once each use on another object has been put in quotes,
 * which esbuild leaves alone. No object of the library's may be asked for one of them by a string.
 */
const COMMON_WORDS = new Set(
  `array attributes body calls cause change contents control date deactivate definitions elements end
  from hidden index label live matches members object operands operator options output parent path
  paused properties raw read selector shape show shown source start stop tags template text waiting
  write`.split(/\s+/),
);

/** Gives the names that the build may shorten. */
export function findInternalNames() {
  return findPropertyNames().internal;
}

/** Gives the `internal` names, `all` the property names that the source has, its `program`, and by file the `externalUses` of the common words. */
export function findPropertyNames() {
  const config = ts.getParsedCommandLineOfConfigFile(join(root, 'tsconfig.json'), {}, ts.sys);
  const program = ts.createProgram(config.fileNames, config.options);
  const checker = program.getTypeChecker();
  const all = new Set();
  const externalUses = new Map();
  const kept = new Set(DEPENDENCIES.flatMap(propertyWordsIn));

  function visit(node) {
    if (ts.isStringLiteralLike(node) && mayBeKey(node)) kept.add(node.text);
    for (const [key, declarations] of propertiesUsedBy(node, checker)) {
      all.add(key.text);
      if (!declarations.length || !declarations.every(isInternal)) noteExternal(key, declarations);
    }
    if (ts.isExpression(node)) checkFlow(node);
    // A property that a constructor's parameter declares cannot be put in quotes.
    const word =
      node.parent && ts.isParameterPropertyDeclaration(node, node.parent) && node.name.text;
    if (COMMON_WORDS.has(word) && !isInternal(node)) refuse(node, word);
    ts.forEachChild(node, visit);
  }

  function noteExternal(key, declarations) {
    if (!COMMON_WORDS.has(key.text)) return kept.add(key.text);
    if (declarations.some(isInternal)) refuse(key, key.text);
    const { fileName } = key.getSourceFile();
    externalUses.set(fileName, [...(externalUses.get(fileName) ?? []), key]);
  }

  /** An object that is passed as another type must spell a common word as that type does. */
  function checkFlow(node) {
    const expected = checker.getContextualType(node);
    if (!expected || ts.isObjectLiteralExpression(node)) return;
    const actual = checker.getTypeAtLocation(node);
    for (const word of expected === actual ? [] : COMMON_WORDS) {
      const sides = [expected, actual].flatMap((type) => declaredIn(type, word, checker));
      if (sides.some(isInternal) && !sides.every(isInternal)) refuse(node, word);
    }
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
  const internal = [...all].filter((name) => COMMON_WORDS.has(name) || !kept.has(name)).sort();
  return { internal, all, program, externalUses };
}

function refuse(node, word) {
  const file = node.getSourceFile();
  const { line } = file.getLineAndCharacterOfPosition(node.getStart());
  throw new Error(`${file.fileName}:${line + 1} mixes an internal "${word}" with an external one`);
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

function declaredIn(type, name, checker) {
  return (type.isUnionOrIntersection() ? type.types : [type]).flatMap(
    (member) => checker.getApparentType(member).getProperty(name)?.declarations ?? [],
  );
}

/** The keys of the properties that the node reads or defines, each with its declarations, if any. */
function propertiesUsedBy(node, checker) {
  const declaredBy = (holder, key) =>
    declaredIn(checker.getTypeAtLocation(holder), key.text, checker);
  if (ts.isPropertyAccessExpression(node))
    return [[node.name, declaredBy(node.expression, node.name)]];
  if (ts.isObjectBindingPattern(node)) {
    const keys = node.elements
      .filter((one) => !one.dotDotDotToken)
      .map((one) => one.propertyName ?? one.name);
    return keys.filter(ts.isIdentifier).map((key) => [key, declaredBy(node, key)]);
  }
  if (ts.isObjectLiteralExpression(node)) {
    const expected = !isPublished(node) && checker.getContextualType(node);
    return namedMembers(node.properties).map((member) => [
      member.name,
      expected ? declaredIn(expected, member.name.text, checker) : [member],
    ]);
  }
  if (ts.isClassLike(node) || ts.isInterfaceDeclaration(node) || ts.isTypeLiteralNode(node)) {
    const inherited = node.heritageClauses?.flatMap(({ types }) => types) ?? [];
    return namedMembers(node.members).map((member) => [
      member.name,
      [member, ...inherited.flatMap((base) => declaredBy(base, member.name))],
    ]);
  }
  return [];
}

/** What is published on a topic goes to the library's own subscribers, whatever its declared type. */
function isPublished({ parent }) {
  return ts.isCallExpression(parent) && parent.expression.getText() === 'publish';
}

function namedMembers(members) {
  return members.filter(({ name }) => name && ts.isIdentifier(name));
}
