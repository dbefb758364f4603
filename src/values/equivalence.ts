import ts from 'typescript';
import { getOrCompute } from '../core/cache.js';
import { MAX_SYNTAX_DEPTH, MAX_VALUE_DEPTH } from '../core/limits.js';
import type { Model } from '../core/model.js';
import { declarationInScope } from '../core/scope.js';
import {
  contains,
  hasBody,
  hasModifier,
  isAssignment,
  isInside,
  parametersOf,
  plainName,
  unwrap,
  type FunctionWithBody,
} from '../core/syntax.js';
import { importThroughNamespace } from '../packages/imports.js';
import { bindingOf, declared } from './bindings.js';
import { evaluate, scoped, valueOf, type Scoped } from './evaluate.js';
import { createsObject, isUndefinedLiteral, itemsOf, literalOf, propertiesOf } from './literals.js';

/* Whether two pieces of code are the same, apart from layout, comments, types and local names. */

/**
 * A string that is equal for two expressions with the same value, and for two functions or
 * statements with the same code. Classes and other outside names count by their declarations.
 */
export function fingerprint(model: Model, value: Scoped, depth = 0): string {
  const literal = literalOf(model, value);
  if (literal !== undefined) return JSON.stringify(literal);
  const result = evaluate(model, value);
  const { node } = result;
  if (ts.isClassLike(node) || depth > MAX_VALUE_DEPTH) return identityOf(model, node);
  const inner = (each: Scoped): string => fingerprint(model, each, depth + 1);
  const items = itemsOf(model, result);
  if (items) return `[${items.map(inner).join()}]`;
  const properties = propertiesOf(model, result);
  if (!properties) return new CodePrinter(model, result, inner).print(node);
  const entries = [...properties].map(([name, each]) => `${JSON.stringify(name)}:${inner(each)}`);
  return `{${entries.sort().join()}}`;
}

export function isSameCode(model: Model, a: Scoped, b: Scoped): boolean {
  return fingerprint(model, a) === fingerprint(model, b);
}

/** Whether two expressions give the same value. Two calls with the same code may or may not. */
export function compareValues(
  model: Model,
  a: Scoped,
  b: Scoped,
): 'same' | 'different' | 'unknown' {
  const [first, second] = [evaluate(model, a).node, evaluate(model, b).node];
  const isShared = first === second && !ts.findAncestor(first.parent, hasBody);
  if (isShared) return 'same';
  if (createsObject(first) || createsObject(second)) return 'different';
  if (isSameCode(model, a, b)) return contains(first, ts.isCallExpression) ? 'unknown' : 'same';
  const isKnown = (node: ts.Node, value: Scoped): boolean =>
    ts.isClassLike(node) || isUndefinedLiteral(node) || literalOf(model, value) !== undefined;
  return isKnown(first, a) && isKnown(second, b) ? 'different' : 'unknown';
}

/** Equal for a class in a package's typings and in its code, where a variable may hold it. */
function identityOf(model: Model, node: ts.Node): string {
  const holder = ts.findAncestor(
    node.parent,
    (each) => !isAssignment(each) && each === unwrap(each),
  );
  return declared(model, holder && ts.isVariableDeclaration(holder) ? holder : node, []).id;
}

/** Prints a tree with its local names numbered in the order of their first use. */
class CodePrinter {
  readonly #locals = new Map<ts.Node, number>();
  readonly #model: Model;
  readonly #root: Scoped;
  readonly #printValue: (value: Scoped) => string;
  #depth = 0;

  constructor(model: Model, root: Scoped, printValue: (value: Scoped) => string) {
    this.#model = model;
    this.#root = root;
    this.#printValue = printValue;
  }

  print(wrapped: ts.Node): string {
    const node = unwrap(wrapped);
    if (this.#depth > MAX_SYNTAX_DEPTH) return identityOf(this.#model, node);
    this.#depth++;
    const text = this.#printNode(node);
    this.#depth--;
    return text;
  }

  #printNode(node: ts.Node): string {
    if (ts.isIdentifier(node)) return this.#printName(node);
    if (ts.isNumericLiteral(node)) return JSON.stringify(Number(node.text));
    if (
      ts.isLiteralExpression(node) ||
      ts.isTemplateLiteralToken(node) ||
      ts.isPrivateIdentifier(node)
    )
      return JSON.stringify(node.text);
    if (ts.isToken(node)) return ts.tokenToString(node.kind) ?? '';
    if (ts.isPropertyAccessExpression(node)) return this.#printAccess(node);
    if (ts.isShorthandPropertyAssignment(node) || ts.isPropertyAssignment(node))
      return `${this.#printKey(node.name)}:${this.print(ts.isPropertyAssignment(node) ? node.initializer : node.name)}`;
    if (ts.isBindingElement(node) && ts.isObjectBindingPattern(node.parent))
      return `${this.#printKey(node.propertyName ?? node.name)}:${this.#printAll([node.dotDotDotToken, node.name, node.initializer])}`;
    if (ts.isParameter(node))
      return this.#printAll([node.dotDotDotToken, node.name, node.initializer]);
    if (hasBody(node)) return this.#printFunction(node);
    if (ts.isBlock(node))
      return this.#printAll(node.statements.filter((each) => !this.#declaresLiterals(each)));
    const children: ts.Node[] = [];
    ts.forEachChild(node, (child) => void children.push(child));
    const operator =
      ts.isPrefixUnaryExpression(node) || ts.isPostfixUnaryExpression(node) ? node.operator : '';
    return `${String(node.kind)}${String(operator)}(${this.#printAll(children.filter((each) => !ts.isTypeNode(each)))})`;
  }

  #printAll(nodes: readonly (ts.Node | undefined)[]): string {
    return nodes.map((each) => (each ? this.print(each) : '')).join();
  }

  /** `x => x` and `function (x) { return x; }` print alike. */
  #printFunction(code: FunctionWithBody): string {
    const head = `${hasModifier(code, ts.SyntaxKind.AsyncKeyword) ? 'async' : ''}${code.asteriskToken ? '*' : ''}`;
    const parameters = this.#printAll(parametersOf(code));
    const body = this.print(code.body);
    return `${head}(${parameters})=>{${ts.isBlock(code.body) ? body : `${String(ts.SyntaxKind.ReturnStatement)}(${body})`}}`;
  }

  #printKey(name: ts.Node): string {
    return plainName(name) ?? this.print(name);
  }

  #printAccess(access: ts.PropertyAccessExpression): string {
    const literal = literalOf(this.#model, scoped(access, this.#root.scope));
    if (literal !== undefined) return JSON.stringify(literal);
    const imported = importThroughNamespace(access) && bindingOf(this.#model, access);
    return imported ? imported.id : `${this.print(access.expression)}.${access.name.text}`;
  }

  #printName(name: ts.Identifier): string {
    const { node: root, scope } = this.#root;
    const declaration = declarationInScope(name);
    const isLocal = !!declaration && isInside(declaration, root);
    if (isLocal && !this.#holdsLiteral(declaration))
      return `$${String(getOrCompute(this.#locals, declaration, () => this.#locals.size))}`;
    if (declaration && ts.isParameter(declaration) && !scope.has(declaration))
      return `parameter ${String(parametersOf(declaration.parent).indexOf(declaration))}`;
    const value = evaluate(this.#model, scoped(name, scope));
    // A function that is only named counts by its declaration, which also ends a recursion.
    if (hasBody(value.node)) return identityOf(this.#model, value.node);
    if (value.node !== name || literalOf(this.#model, value) !== undefined)
      return this.#printValue(value);
    return bindingOf(this.#model, name)?.id ?? name.text;
  }

  /** A constant that holds a literal is printed as that literal, and its declaration is left out. */
  #declaresLiterals(statement: ts.Statement): boolean {
    return (
      ts.isVariableStatement(statement) &&
      statement.declarationList.declarations.every((each) => this.#holdsLiteral(each))
    );
  }

  #holdsLiteral(declaration: ts.Node): boolean {
    const value = ts.isVariableDeclaration(declaration)
      ? valueOf(this.#model, scoped(declaration))
      : undefined;
    return literalOf(this.#model, value) !== undefined;
  }
}
