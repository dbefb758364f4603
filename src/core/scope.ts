import { cached } from './cache.js';
import * as ts from './compiler.js';
import { hasBody } from './syntax.js';

/** The declaration that an identifier refers to, found without the checker. */
export function declarationInScope(identifier: ts.Identifier): ts.NamedDeclaration | undefined {
  for (let scope: ts.Node = identifier; !ts.isSourceFile(scope);) {
    scope = scope.parent;
    const declaration = isScope(scope) ? declarationsOf(scope).get(identifier.text) : undefined;
    if (declaration) return declaration;
  }
  return undefined;
}

const SCOPES: ReadonlySet<ts.SyntaxKind> = new Set([
  ts.SyntaxKind.SourceFile,
  ts.SyntaxKind.Block,
  ts.SyntaxKind.ModuleBlock,
  ts.SyntaxKind.CaseClause,
  ts.SyntaxKind.DefaultClause,
  ts.SyntaxKind.ClassExpression,
  ts.SyntaxKind.ForStatement,
  ts.SyntaxKind.ForInStatement,
  ts.SyntaxKind.ForOfStatement,
]);

function isScope(node: ts.Node): boolean {
  return SCOPES.has(node.kind) || hasBody(node);
}

function isLoop(node: ts.Node): node is ts.ForStatement | ts.ForInOrOfStatement {
  return ts.isForOfStatement(node) || ts.isForInStatement(node) || ts.isForStatement(node);
}

/** What a scope itself declares, by name. */
export const declarationsOf = cached((scope: ts.Node): ReadonlyMap<string, ts.NamedDeclaration> => {
  const found = new Map<string, ts.NamedDeclaration>();
  const add = (node: ts.NamedDeclaration): void => {
    const { name } = node;
    if (name && ts.isIdentifier(name)) found.set(name.text, node);
    else if (name && (ts.isObjectBindingPattern(name) || ts.isArrayBindingPattern(name))) {
      for (const element of name.elements) if (ts.isBindingElement(element)) add(element);
    }
  };
  if (ts.isFunctionExpression(scope) || ts.isClassExpression(scope)) add(scope);
  if (hasBody(scope)) scope.parameters.forEach(add);
  else if (isLoop(scope)) variablesIn(scope.initializer).forEach(add);
  else if ('statements' in scope) ts.forEachChild(scope, (child) => void namesIn(child).map(add));
  return found;
});

function variablesIn(head: ts.ForInitializer | undefined): readonly ts.VariableDeclaration[] {
  return head && ts.isVariableDeclarationList(head) ? head.declarations : [];
}

function namesIn(statement: ts.Node): readonly ts.NamedDeclaration[] {
  if (ts.isVariableStatement(statement)) return statement.declarationList.declarations;
  if (ts.isFunctionDeclaration(statement) || ts.isClassDeclaration(statement)) return [statement];
  if (ts.isEnumDeclaration(statement) || ts.isImportEqualsDeclaration(statement))
    return [statement];
  if (!ts.isImportDeclaration(statement) || !statement.importClause) return [];
  const { namedBindings } = statement.importClause;
  if (!namedBindings) return [statement.importClause];
  const named = ts.isNamedImports(namedBindings) ? namedBindings.elements : [namedBindings];
  return [statement.importClause, ...named];
}
