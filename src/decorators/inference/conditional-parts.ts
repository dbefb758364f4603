import ts from 'typescript';
import {
  endsIn,
  guardOfChild,
  guardOfRightOperand,
  guardsOfEarlyExits,
  type Guard,
} from '../../construction/guards.js';
import type { Model } from '../../core/model.js';
import { declarationInScope, isReassigned, localReferencesTo } from '../../core/scope.js';
import {
  accessedName,
  equalityOf,
  hasBody,
  isAccess,
  isNegation,
  isOperation,
  isWritten,
  plainName,
  unwrap,
} from '../../core/syntax.js';
import { Budget, evaluate, scoped, valueOf, type Scoped } from '../../values/evaluate.js';
import { createsObject, isUndefinedLiteral, itemsOf, literalOf } from '../../values/literals.js';

/* Which branches of a factory its arguments select, as in `if (options.auth) list.push(guard)`. */

export type Condition = 'holds' | 'fails' | 'unknown';

/** Whether the condition that code stands under holds in this call. Nothing if it has no condition. */
export function conditionOf(model: Model, { node, scope }: Scoped): Condition | undefined {
  const reader = new ArgumentReader(model);
  const outcomes = guardsOf(node).map((guard) => reader.passes(guard, scope));
  if (outcomes.length === 0) return undefined;
  if (outcomes.includes(false)) return 'fails';
  return outcomes.includes(undefined) ? 'unknown' : 'holds';
}

/** The conditions around a node, and those of the early returns before it. */
function guardsOf(start: ts.Node): Guard[] {
  const guards: (Guard | undefined)[] = [];
  for (let node = start; !ts.isSourceFile(node) && !hasBody(node.parent); node = node.parent) {
    const { parent } = node;
    guards.push(guardOfChild(ts.isCaseBlock(parent) ? parent.parent : parent, node));
    if (ts.isBlock(parent)) guards.push(...guardsOfEarlyExits(parent, node, ts.isReturnStatement));
  }
  return guards
    .filter((each) => each !== undefined)
    .filter(({ needs, clause }) => !!clause || (needs !== 'items' && needs !== 'other'));
}

/** A value that is known. An object is its own syntax, and an option that is left out is `undefined`. */
interface Known {
  readonly value: string | number | boolean | null | undefined | Scoped;
}

const ABSENT: Known = { value: undefined };

/** Unlike `evaluate`, it tells an argument or an option that is left out from one that is unknown. */
class ArgumentReader {
  readonly #budget = new Budget();
  readonly #model: Model;

  constructor(model: Model) {
    this.#model = model;
  }

  passes({ test, needs, clause }: Guard, scope: Scoped['scope']): boolean | undefined {
    const known = this.#read(scoped(test, scope));
    if (!known) return undefined;
    if (clause) return this.#reaches(scoped(clause, scope), known);
    return needs === 'nullish'
      ? (known.value ?? null) === null
      : !!known.value === (needs === 'truthy');
  }

  /** Whether a `switch` on a value starts at a clause, or at an empty one just above it. */
  #reaches({ node, scope }: Scoped<ts.CaseOrDefaultClause>, { value }: Known): boolean | undefined {
    const { clauses } = node.parent;
    const labels = clauses
      .filter(ts.isCaseClause)
      .map((clause) => ({ clause, known: this.#read(scoped(clause.expression, scope)) }));
    if (labels.some(({ known }) => !known || isObject(known.value))) return undefined;
    const start =
      labels.find(({ known }) => known?.value === value)?.clause ??
      clauses.find(ts.isDefaultClause);
    if (!start || start.pos > node.pos) return false;
    const above = clauses
      .slice(clauses.indexOf(start), clauses.indexOf(node))
      .flatMap(({ statements }) => statements);
    if (above.length === 0) return true;
    return above.some((each) => ts.isBreakStatement(each) || endsIn(each, ts.isReturnStatement))
      ? false
      : undefined;
  }

  #read({ node: wrapped, scope }: Scoped): Known | undefined {
    const node = unwrap(wrapped);
    const read = (inner: ts.Node): Known | undefined => this.#read(scoped(inner, scope));
    if (!this.#budget.spend()) return undefined;
    if (isUndefinedLiteral(node)) return ABSENT;
    if (isNegation(node)) {
      const operand = read(node.operand);
      return operand && { value: !operand.value };
    }
    if (ts.isBinaryExpression(node)) return this.#readOperation(scoped(node, scope));
    const local = localAt(node);
    if (local) return isChanged(local) ? undefined : this.#readLocal(scoped(local, scope));
    const object = isAccess(node) ? read(node.expression) : undefined;
    if (object && isAccess(node)) return this.#readProperty(object, accessedName(node));
    // A local object that is unknown may have been changed.
    if (isAccess(node) && localAt(node.expression)) return undefined;
    const result = evaluate(this.#model, scoped(node, scope));
    if (createsObject(result.node) || ts.isClassLike(result.node)) return { value: result };
    const value = literalOf(this.#model, result);
    return value === undefined ? undefined : { value };
  }

  #readOperation({ node, scope }: Scoped<ts.BinaryExpression>): Known | undefined {
    const read = (inner: ts.Node): Known | undefined => this.#read(scoped(inner, scope));
    const guard = guardOfRightOperand(node);
    if (guard) {
      const takesRight = this.passes(guard, scope);
      return takesRight === undefined ? undefined : read(takesRight ? node.right : node.left);
    }
    const [left, right, isEquality] = [read(node.left), read(node.right), equalityOf(node)];
    if (!left || !right) return undefined;
    const [a, b] = [left.value, right.value];
    if (isOperation(node, ts.SyntaxKind.GreaterThanToken))
      return typeof a === 'number' && typeof b === 'number' ? { value: a > b } : undefined;
    if (isEquality === undefined || (isObject(a) && isObject(b))) return undefined;
    const { kind } = node.operatorToken;
    const isLoose =
      kind === ts.SyntaxKind.EqualsEqualsToken || kind === ts.SyntaxKind.ExclamationEqualsToken;
    return { value: (isLoose ? (a ?? null) === (b ?? null) : a === b) === isEquality };
  }

  #readLocal({ node, scope }: Scoped): Known | undefined {
    const orDefault = (given: Known | undefined, value: ts.Node | undefined): Known | undefined =>
      given && given.value === undefined && value ? this.#read(scoped(value, scope)) : given;
    if (ts.isBindingElement(node)) {
      const isProperty = ts.isObjectBindingPattern(node.parent) && !node.dotDotDotToken;
      const object = isProperty ? this.#readLocal(scoped(node.parent.parent, scope)) : undefined;
      const name = plainName(node.propertyName ?? node.name);
      return orDefault(object && this.#readProperty(object, name), node.initializer);
    }
    if (!ts.isParameter(node)) {
      const value = ts.isVariableDeclaration(node) ? node.initializer : undefined;
      return value && this.#read(scoped(value, scope));
    }
    // A spread argument may stand for any number of parameters.
    const given = scope.get(node);
    const all = node.parent.parameters.flatMap((each) => scope.get(each) ?? []);
    if (!given || all.some((each) => ts.isSpreadElement(each.node))) return undefined;
    if (node.dotDotDotToken) return { value: scoped(node.name, scope) };
    return orDefault(given[0] ? this.#read(given[0]) : ABSENT, node.initializer);
  }

  #readProperty({ value: object }: Known, name: string | undefined): Known | undefined {
    if (!isObject(object)) return object === undefined ? ABSENT : undefined;
    const { node, scope } = object;
    const items = name === 'length' ? itemsOf(this.#model, object) : undefined;
    if (items?.every((each) => !ts.isSpreadElement(each.node))) return { value: items.length };
    if (name === undefined || !ts.isObjectLiteralExpression(node)) return undefined;
    for (const property of node.properties.toReversed()) {
      if (ts.isSpreadAssignment(property)) {
        const source = this.#read(scoped(property.expression, scope));
        const found = source && this.#readProperty(source, name);
        if (found !== ABSENT) return found;
      } else if ((plainName(property.name) ?? name) === name) {
        const value = plainName(property.name) && valueOf(this.#model, scoped(property, scope));
        return value ? this.#read(value) : undefined;
      }
    }
    return ABSENT;
  }
}

function isObject(value: Known['value']): value is Scoped {
  return typeof value === 'object' && value !== null;
}

function localAt(wrapped: ts.Node): ts.NamedDeclaration | undefined {
  const node = unwrap(wrapped);
  const declaration = ts.isIdentifier(node) ? declarationInScope(node) : undefined;
  return declaration && ts.findAncestor(declaration.parent, hasBody) ? declaration : undefined;
}

/** Whether a local is assigned again, has a property written, or has `push` called on it. */
function isChanged(local: ts.NamedDeclaration): boolean {
  return (
    isReassigned(local) ||
    localReferencesTo(local).some(
      ({ parent }) => isAccess(parent) && (isWritten(parent) || accessedName(parent) === 'push'),
    )
  );
}
