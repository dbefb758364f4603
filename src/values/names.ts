import ts from 'typescript';
import type { Model } from '../core/model.js';
import { indexByName } from '../core/program-index.js';
import { symbolAt, withoutAlias } from '../core/symbols.js';
import { hasModifier, plainName } from '../core/syntax.js';

/* The names that a declaration goes by across the program. */

/** An import or an export that gives a declaration another name. */
interface Rename {
  readonly from: string;
  readonly to: string;
  /** The name that the checker resolves. */
  readonly node: ts.Node;
}

const renamesOf = indexByName(
  (file) => file.statements.flatMap(renamesBy),
  ({ from }) => from,
);

function renamesBy(statement: ts.Statement): Rename[] {
  if (ts.isExportAssignment(statement)) {
    const node = statement.expression;
    return ts.isIdentifier(node) ? [{ from: node.text, to: 'default', node }] : [];
  }
  if (ts.isExportDeclaration(statement)) return renamesAmong(statement.exportClause);
  if (!ts.isImportDeclaration(statement)) return [];
  const node = statement.importClause?.name;
  const named = renamesAmong(statement.importClause?.namedBindings);
  return node ? [{ from: 'default', to: node.text, node }, ...named] : named;
}

function renamesAmong(list: ts.Node | undefined): Rename[] {
  const elements =
    list && (ts.isNamedImports(list) || ts.isNamedExports(list)) ? list.elements : [];
  return elements.flatMap(({ propertyName, name }) =>
    propertyName ? { from: propertyName.text, to: name.text, node: name } : [],
  );
}

/** The name of a declaration, and those that imports and exports give it. */
export function namesOf(model: Model, declaration: ts.NamedDeclaration): string[] {
  const names = new Set([plainName(declaration.name) ?? '']);
  if (hasModifier(declaration, ts.SyntaxKind.DefaultKeyword)) names.add('default');
  for (const name of names)
    for (const { to, node } of renamesOf(model, name))
      if (!names.has(to) && isNameOf(model, node, declaration)) names.add(to);
  return [...names].filter((name) => name && name !== 'default');
}

/** Whether a name refers to a declaration, of a value or of a type. */
export function isNameOf(model: Model, name: ts.Node, declaration: ts.Node): boolean {
  const declarations = withoutAlias(model, symbolAt(model, name))?.declarations;
  return declarations?.some((each) => each === declaration) === true;
}
