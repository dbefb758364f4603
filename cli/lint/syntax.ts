import { createRequire } from 'node:module';
import path from 'node:path';
import { isAssignmentKind } from 'ts-api-utils';
import ts from 'typescript';

/*
 * Besides the compiler's parse errors, ESLint's parser rejects code such as `class A extends B, C`.
 * Converting every file to find those would add a fifth to the run. The parser's own check of one
 * node is much cheaper, but is not exported. Without it, every file goes to ESLint: slower, not wrong.
 */

/** Throws for a node that is invalid. */
type NodeCheck = (node: ts.Node, parent: ts.Node, isInPattern: boolean) => void;

const { JSDocFunctionType, LastToken } = ts.SyntaxKind;

const PATTERN_PARTS: ReadonlySet<ts.SyntaxKind> = new Set([
  ts.SyntaxKind.ArrayLiteralExpression,
  ts.SyntaxKind.MethodDeclaration,
  ts.SyntaxKind.ObjectLiteralExpression,
  ts.SyntaxKind.PropertyAssignment,
  ts.SyntaxKind.ShorthandPropertyAssignment,
  ts.SyntaxKind.SpreadAssignment,
  ts.SyntaxKind.SpreadElement,
]);

const checkNode = loadNodeCheck();

/** Whether ESLint's parser may reject a file. The file must be bound, so that its nodes have parents. */
export function mayHaveSyntaxError(file: ts.SourceFile): boolean {
  const { parseDiagnostics } = file as { parseDiagnostics?: readonly ts.Diagnostic[] };
  if (!checkNode || parseDiagnostics?.length !== 0) return true;
  const isSuspect = (node: ts.Node): boolean | undefined => {
    // Half of all nodes are names and other tokens, which cannot be invalid by themselves.
    if (node.kind <= LastToken) return false;
    checkNode(node, node.parent, isInPattern(node));
    return node.kind === JSDocFunctionType || ts.forEachChild(node, isSuspect, hasSuspect);
  };
  const hasSuspect = (nodes: ts.NodeArray<ts.Node>): boolean =>
    isEmptyTypeList(nodes, file) || nodes.some(isSuspect);
  try {
    return isSuspect(file) ?? false;
  } catch {
    // ESLint finds the same error again, and words it.
    return true;
  }
}

/** Whether a node belongs to the target of a destructuring assignment: `[a, { b = 1 }] = value`. */
function isInPattern(node: ts.Node): boolean {
  if (!PATTERN_PARTS.has(node.kind)) return false;
  const { parent } = node;
  if (ts.isBinaryExpression(parent))
    return parent.left === node && isAssignmentKind(parent.operatorToken.kind);
  if (ts.isForOfStatement(parent) || ts.isForInStatement(parent))
    return parent.initializer === node;
  return isInPattern(parent);
}

/** `f<>()` or `class A<> {}` */
function isEmptyTypeList(nodes: ts.NodeArray<ts.Node>, { text }: ts.SourceFile): boolean {
  return nodes.length === 0 && text[nodes.pos - 1] === '<';
}

function loadNodeCheck(): NodeCheck | undefined {
  const parser = createRequire(import.meta.url).resolve('@typescript-eslint/parser');
  const require = createRequire(parser);
  try {
    const folder = path.dirname(require.resolve('@typescript-eslint/typescript-estree'));
    const file = path.join(folder, 'check-syntax-errors.js');
    return (require(file) as { checkSyntaxError?: NodeCheck }).checkSyntaxError;
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === 'MODULE_NOT_FOUND') return undefined;
    throw error;
  }
}
