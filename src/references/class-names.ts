import ts from 'typescript';
import { memoize } from '../core/cache.js';
import type { Model } from '../core/model.js';
import { hasModifier, rewrap } from '../core/syntax.js';
import { nameOf } from '../hierarchy/members.js';
import type { ClassModel } from '../hierarchy/types.js';
import { declarationAt } from '../values/bindings.js';
import { indexByName } from './program-index.js';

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

/** Whether a name refers to a class, or to the variable that holds it. */
export function refersToClass({ model, node }: ClassModel, name: ts.Node): boolean {
  const declaration = declarationAt(model, name);
  return !!node && (declaration === node || declaration === rewrap(node).parent);
}

/** Every name that a class has in the program: its own, and those of imports and exports. */
export const namesOfClass = memoize(({ model, node, name }: ClassModel): readonly string[] => {
  if (!node) return [];
  const holder = rewrap(node).parent;
  return [...new Set([name, ...namesOf(model, ts.isVariableDeclaration(holder) ? holder : node)])];
});

/** The name of a declaration, and those that imports and exports give it. */
export function namesOf(model: Model, declaration: ts.NamedDeclaration): string[] {
  const names = new Set([nameOf(declaration)]);
  if (hasModifier(declaration, ts.SyntaxKind.DefaultKeyword)) names.add('default');
  for (const name of names)
    for (const { to, node } of renamesOf(model, name))
      if (!names.has(to) && declarationAt(model, node) === declaration) names.add(to);
  return [...names].filter((name) => name && name !== 'default');
}
