import ts from 'typescript';
import type { Budget } from '../core/budget.js';
import { getOrCompute } from '../core/cache.js';
import type { Model } from '../core/model.js';
import { constantHolding, declarationInScope, localReferencesTo } from '../core/scope.js';
import {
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
import { scoped, type Scoped } from './calls.js';
import { evaluate } from './evaluate.js';
import { literalOf } from './literals.js';

/** Equal for a class in a package's typings and in its code, where a variable may hold it. */
export function identityOf(model: Model, node: ts.Node): string {
  const holder = ts.findAncestor(
    node.parent,
    (each) => !isAssignment(each) && each === unwrap(each),
  );
  return declared(model, holder && ts.isVariableDeclaration(holder) ? holder : node, []).id;
}

/** Prints a tree with its local names numbered in the order of their first use. */
export class CodePrinter {
  readonly #locals = new Map<ts.Node, number>();
  readonly #model: Model;
  readonly #root: Scoped;
  readonly #printValue: (value: Scoped) => string;
  readonly #budget: Budget;

  constructor(model: Model, root: Scoped, printValue: (value: Scoped) => string, budget: Budget) {
    this.#budget = budget;
    this.#model = model;
    this.#root = root;
    this.#printValue = printValue;
  }

  print(wrapped: ts.Node): string {
    return this.#budget.descend(() => this.#printNode(unwrap(wrapped)), '');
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
      return this.#printAll(node.statements.filter((each) => !this.#declaresInlined(each)));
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
    if (declaration && isInside(declaration, root)) {
      const inlined = this.#inlinedValueOf(declaration);
      if (inlined) return this.print(inlined);
      return `$${String(getOrCompute(this.#locals, declaration, () => this.#locals.size))}`;
    }
    if (declaration && ts.isParameter(declaration) && !scope.has(declaration))
      return `parameter ${String(parametersOf(declaration.parent).indexOf(declaration))}`;
    const value = evaluate(this.#model, scoped(name, scope));
    // A function that is only named counts by its declaration, which also ends a recursion.
    if (hasBody(value.node)) return identityOf(this.#model, value.node);
    if (value.node !== name || value.kind === 'primitive') return this.#printValue(value);
    return bindingOf(this.#model, name)?.id ?? name.text;
  }

  #declaresInlined(statement: ts.Statement): boolean {
    return (
      ts.isVariableStatement(statement) &&
      statement.declarationList.declarations.every((each) => this.#inlinedValueOf(each))
    );
  }

  /** A constant that holds a literal, or is used once, is printed as its value. */
  #inlinedValueOf(declaration: ts.Node): ts.Expression | undefined {
    const value = ts.isVariableDeclaration(declaration) ? declaration.initializer : undefined;
    const constant = value && constantHolding(value);
    if (!constant) return undefined;
    const [use, ...others] = localReferencesTo(constant);
    const isUsedOnce = !!use && others.length === 0 && !isInside(use, value);
    return isUsedOnce || literalOf(this.#model, scoped(value)) !== undefined ? value : undefined;
  }
}
