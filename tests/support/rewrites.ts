import { forEachComment } from 'ts-api-utils';
import ts from 'typescript';
import { refactoringsOf } from './refactorings.js';
import { insert, nodesIn, replace } from './source-edits.js';

/*
 * Rewrites that leave a program's meaning as it is. Each is a `label` and a list of `edits`, which
 * are independent of those of the others and add no line.
 */

function memberNamesIn(nodes) {
  const names = nodes
    .filter((node) => ts.isClassElement(node) || ts.isTypeElement(node))
    .flatMap(({ name }) => (name && ts.isIdentifier(name) ? name.text : []));
  return [...new Set(names)];
}

/** Comments that look like code which uses every member, in each block and before each member. */
function comments({ file, nodes }, names) {
  const code = names.map((name) => `this.${name} = super.${name}();`).join(' ');
  const positions = nodes.flatMap((node) => {
    if (ts.isBlock(node)) return node.getStart() + 1;
    if (ts.isCallExpression(node)) return node.arguments.pos;
    return ts.isClassElement(node) || ts.isReturnStatement(node) ? node.getStart() : [];
  });
  return [
    {
      label: `comments in ${file}`,
      edits: [...new Set(positions)].map((position) => insert(file, position, `/* ${code} */`)),
    },
  ];
}

function isRenamable(declaration) {
  if (ts.isParameter(declaration))
    return (
      declaration.name.text !== 'this' &&
      !ts.isParameterPropertyDeclaration(declaration, declaration.parent)
    );
  if (ts.isVariableDeclaration(declaration) || ts.isBindingElement(declaration))
    return !!ts.findAncestor(declaration, ts.isFunctionLike);
  return (
    ts.isImportSpecifier(declaration) ||
    ts.isImportClause(declaration) ||
    ts.isNamespaceImport(declaration)
  );
}

function variableAt(checker, identifier) {
  const { parent } = identifier;
  if (ts.isShorthandPropertyAssignment(parent) && parent.name === identifier)
    return checker.getShorthandAssignmentValueSymbol(parent);
  if (ts.isExportSpecifier(parent) && (parent.propertyName ?? parent.name) === identifier)
    return checker.getExportSpecifierLocalTargetSymbol(parent);
  return checker.getSymbolAtLocation(identifier);
}

/** Where one name stands for a property as well, the property keeps the old name. */
function renamed({ parent, text }, name) {
  if (parent.propertyName) return name;
  if (ts.isImportSpecifier(parent)) return `${text} as ${name}`;
  if (ts.isExportSpecifier(parent)) return `${name} as ${text}`;
  const isShorthand =
    ts.isShorthandPropertyAssignment(parent) ||
    (ts.isBindingElement(parent) &&
      ts.isObjectBindingPattern(parent.parent) &&
      !parent.dotDotDotToken);
  return isShorthand && parent.name.text === text ? `${text}: ${name}` : name;
}

/** New names for locals, parameters and imports, other than those that a JSDoc comment may use. */
function renames({ file, source, nodes }, checker) {
  const documented = new Set();
  forEachComment(source, (text, { pos, end }) => {
    if (text.startsWith('/**', pos))
      for (const word of text.slice(pos, end).split(/[^\w$]+/)) documented.add(word);
  });
  const identifiers = nodes.filter(ts.isIdentifier);
  return identifiers
    .filter((each) => each.parent.name === each && isRenamable(each.parent))
    .filter(({ text }) => !documented.has(text))
    .flatMap((declared, index) => {
      const variable = checker.getSymbolAtLocation(declared);
      if (variable?.declarations?.length !== 1) return [];
      const edits = identifiers
        .filter((each) => each.text === declared.text && variableAt(checker, each) === variable)
        .map((each) => replace(file, each, renamed(each, `renamed${index}`)));
      return { label: `rename ${declared.text} in ${file}`, edits };
    });
}

function isMovable(node) {
  const { parent } = node;
  if (!ts.isStringLiteral(node) && !ts.isNumericLiteral(node)) return false;
  if (ts.findAncestor(node, (each) => ts.getCombinedModifierFlags(each) & ts.ModifierFlags.Ambient))
    return false;
  if (ts.isCallOrNewExpression(parent))
    return !['import', 'require'].includes(parent.expression.getText());
  if (ts.isPropertyDeclaration(parent) || ts.isPropertyAssignment(parent))
    return parent.initializer === node;
  return (
    ts.isReturnStatement(parent) ||
    ts.isArrayLiteralExpression(parent) ||
    (ts.isBinaryExpression(parent) && parent.operatorToken.kind === ts.SyntaxKind.EqualsToken)
  );
}

/** Strings and numbers moved to constants at the top of the file. */
function constants({ file, source, nodes }) {
  const top = source.statements[0]?.getStart(source, true);
  // A JSDoc comment that follows code on its line no longer belongs to the next statement.
  if (top !== source.statements[0]?.getStart()) return [];
  return nodes.filter(isMovable).map((node, index) => ({
    label: `constant for ${node.getText()} in ${file}`,
    edits: [
      insert(file, top, `const moved${index} = ${node.getText()}; `),
      replace(file, node, `moved${index}`),
    ],
  }));
}

/** A new file whose classes have the same names and members, and are used in every way. */
function unrelatedFile(nodes, names) {
  const classes = nodes.filter(ts.isClassDeclaration).flatMap(({ name }) => name?.text ?? []);
  const uses = names.map(
    (name, index) =>
      `other.${name} = undefined; other.${name}(null); const { ${name}: read${index} } = other;`,
  );
  const text = [...new Set(classes)].map(
    (name, index) => `
      export class ${name} { ${names.map((member) => `${member}: any = 0;`).join(' ')} }
      export class Unrelated${index} extends ${name} {}
      export function use${index}() { const other = new ${name}(); ${uses.join(' ')} return [${name}]; }`,
  );
  return { label: 'an unrelated file', edits: [insert('unrelated.ts', 0, text.join('\n'))] };
}

/** Every harmless rewrite of a project's own files. */
export function rewritesOf(project) {
  const checker = project.program.getTypeChecker();
  const sources = Object.keys(project.files).flatMap((file) => {
    const source = file.includes('node_modules/') ? undefined : project.sourceFile(file);
    const isCode = source && !source.isDeclarationFile && !file.endsWith('.json');
    return isCode ? { file, source, nodes: nodesIn(source) } : [];
  });
  const nodes = sources.flatMap((each) => each.nodes);
  const names = memberNamesIn(nodes);
  return [
    ...sources.flatMap((each) => [
      ...comments(each, names),
      ...renames(each, checker),
      ...constants(each),
      ...refactoringsOf(each, checker),
    ]),
    unrelatedFile(nodes, names),
  ];
}
