import { isBlockLike, isFunctionScopeBoundary } from 'ts-api-utils';
import ts from 'typescript';
import { memoize } from './cache.js';
import { hasBody, isReference, isWritten, parametersOf, rewrap, unwrap, walk } from './syntax.js';
import { nodesAtWord } from './text-search.js';

/* Lexical scopes. The checker cannot answer for a package's files, which are not in the program. */

/** The declaration in the same file that an identifier refers to. A global has none. */
export function declarationInScope(identifier: ts.Identifier): ts.NamedDeclaration | undefined {
  for (let scope: ts.Node = identifier; !ts.isSourceFile(scope);) {
    scope = scope.parent;
    const declaration = isScope(scope)
      ? declarationsInScope(scope).get(identifier.text)
      : undefined;
    if (declaration) return declaration;
  }
  return undefined;
}

const SCOPES: ReadonlySet<ts.SyntaxKind> = new Set([
  ts.SyntaxKind.SourceFile,
  ts.SyntaxKind.Block,
  ts.SyntaxKind.ModuleBlock,
  ts.SyntaxKind.CaseBlock,
  ts.SyntaxKind.CatchClause,
  ts.SyntaxKind.ClassExpression,
  ts.SyntaxKind.ForStatement,
  ts.SyntaxKind.ForInStatement,
  ts.SyntaxKind.ForOfStatement,
]);

function isScope(node: ts.Node): boolean {
  return SCOPES.has(node.kind) || hasBody(node);
}

/** What a scope itself declares, by name. */
export const declarationsInScope = memoize(
  (scope: ts.Node): ReadonlyMap<string, ts.NamedDeclaration> => {
    const found = new Map<string, ts.NamedDeclaration>();
    const add = (node: ts.NamedDeclaration): void => {
      const { name } = node;
      if (name && ts.isIdentifier(name)) found.set(name.text, node);
      else if (name && (ts.isObjectBindingPattern(name) || ts.isArrayBindingPattern(name)))
        for (const element of name.elements) if (ts.isBindingElement(element)) add(element);
    };
    declaredBy(scope).forEach(add);
    return found;
  },
);

/** A later declaration of a name replaces an earlier one. */
function declaredBy(scope: ts.Node): readonly ts.NamedDeclaration[] {
  if (ts.isClassExpression(scope)) return [scope];
  if (hasBody(scope)) {
    const own = ts.isFunctionExpression(scope) ? [scope] : [];
    return [...own, ...hoistedIn(scope.body), ...scope.parameters];
  }
  if (ts.isCatchClause(scope)) return scope.variableDeclaration ? [scope.variableDeclaration] : [];
  if (ts.isCaseBlock(scope))
    return scope.clauses.flatMap(({ statements }) => statements.flatMap(declaredByStatement));
  if (ts.isForStatement(scope) || ts.isForInStatement(scope) || ts.isForOfStatement(scope)) {
    const head = scope.initializer;
    return head && ts.isVariableDeclarationList(head) ? head.declarations : [];
  }
  const own = isBlockLike(scope) ? scope.statements.flatMap(declaredByStatement) : [];
  return ts.isSourceFile(scope) ? [...hoistedIn(scope), ...own] : own;
}

/** The `var` declarations of a function or a file, in whichever block they stand. */
function hoistedIn(root: ts.Node): ts.VariableDeclaration[] {
  const found: ts.VariableDeclaration[] = [];
  walk(root, (node) => {
    if (!ts.isVariableDeclarationList(node))
      return (!ts.isExpression(node) && !isFunctionScopeBoundary(node)) || node === root;
    if (!(node.flags & ts.NodeFlags.BlockScoped)) found.push(...node.declarations);
    return false;
  });
  return found;
}

function declaredByStatement(statement: ts.Statement): readonly ts.NamedDeclaration[] {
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

/** The identifiers in its own file that refer to a variable or a parameter, in source order. */
export const localReferencesTo = memoize(
  (declaration: ts.NamedDeclaration): readonly ts.Identifier[] => {
    const { name } = declaration;
    if (!name || !ts.isIdentifier(name)) return [];
    const scope = ts.findAncestor(declaration.parent, hasBody) ?? declaration.getSourceFile();
    return nodesAtWord(scope, name.text)
      .filter(isReference)
      .filter((each) => declarationInScope(each) === declaration);
  },
);

export const isReassigned = memoize((declaration: ts.NamedDeclaration): boolean => {
  const isConst = ts.getCombinedNodeFlags(declaration) & ts.NodeFlags.Constant;
  return !isConst && localReferencesTo(declaration).some(isWritten);
});

/** Whether an expression is `this`, or a variable that holds it: `const self = this`. */
export function isThis(expression: ts.Node): boolean {
  const node = unwrap(expression);
  if (!isReference(node)) return node.kind === ts.SyntaxKind.ThisKeyword;
  const declaration = declarationInScope(node);
  return (
    !!declaration &&
    ts.isVariableDeclaration(declaration) &&
    ts.isIdentifier(declaration.name) &&
    !!declaration.initializer &&
    unwrap(declaration.initializer).kind === ts.SyntaxKind.ThisKeyword &&
    !isReassigned(declaration)
  );
}

/** Whether an expression is the global of a name, and no declaration in its file shadows that. */
export function isGlobalNamed(expression: ts.Node, name: string): boolean {
  const node = unwrap(expression);
  return ts.isIdentifier(node) && node.text === name && !declarationInScope(node);
}

/** The global function that a call names, such as `String` or `Object.assign`. */
export function globalCalledBy({
  expression,
}: ts.CallExpression | ts.NewExpression): string | undefined {
  const callee = unwrap(expression);
  const root = ts.isPropertyAccessExpression(callee) ? unwrap(callee.expression) : callee;
  if (!ts.isIdentifier(root) || declarationInScope(root)) return undefined;
  return ts.isPropertyAccessExpression(callee) ? `${root.text}.${callee.name.text}` : root.text;
}

/** The position of the parameter that an expression refers to, or -1. */
export function parameterIndexOf(code: ts.SignatureDeclaration, expression: ts.Node): number {
  const node = unwrap(expression);
  const declaration = ts.isIdentifier(node) ? declarationInScope(node) : undefined;
  return parametersOf(code).findIndex((each) => each === declaration);
}

/** Whether a declaration stands inside a function. */
export function isLocal(declaration: ts.Node): boolean {
  return ts.findAncestor(declaration.parent, hasBody) !== undefined;
}

/** The local variable that an expression initialises, if that never gets another value. */
export function constantHolding(expression: ts.Node): ts.VariableDeclaration | undefined {
  const { parent } = rewrap(expression);
  const isNamed = ts.isVariableDeclaration(parent) && ts.isIdentifier(parent.name);
  return isNamed && isLocal(parent) && !isReassigned(parent) ? parent : undefined;
}

/** Where the value of an expression is used: in its own place, or wherever a local constant takes it. */
export function placesUsing(expression: ts.Node): ts.Node[] {
  const places = new Set([expression]);
  for (const place of places) {
    const constant = constantHolding(place);
    for (const reference of constant ? localReferencesTo(constant) : []) places.add(reference);
  }
  return [...places].filter((place) => !constantHolding(place));
}
