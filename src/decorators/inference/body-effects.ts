import ts from 'typescript';
import { getOrCompute, memoize } from '../../core/cache.js';
import {
  constantHolding,
  declarationInScope,
  globalCalledBy,
  isThis,
  localReferencesTo,
  placesUsing,
} from '../../core/scope.js';
import {
  accessedName,
  contains,
  hasBody,
  isAccess,
  isAssignment,
  isReference,
  isWritten,
  methodCalledBy,
  parametersOf,
  plainName,
  propertyNamed,
  returnsOf,
  rewrap,
  unwrap,
  walk,
  type Access,
  type FunctionWithBody,
} from '../../core/syntax.js';
import type { Syntax } from '../../libraries/catalogue.js';
import type { Target } from '../../libraries/description/usage-conditions.js';
import type { BodyEffect } from './describe-effects.js';
import {
  ParameterRoles,
  possibleValuesOf,
  rolesAmong,
  type Argument,
  type Role,
} from './parameter-roles.js';

/** What one function does with the decorated declaration. */
export interface Body {
  readonly effects: Set<BodyEffect>;
  /** The calls that may do more with the decorated declaration. */
  readonly calls: { readonly node: ts.CallExpression; readonly passed: readonly Argument[] }[];
  mark?: Mark | undefined;
}

/** Where a mark on the function is stored: under a metadata key, in a collection, or in a property. */
export interface Mark {
  readonly kind: 'key' | 'collection' | 'property';
  readonly node: ts.Node;
}

/** The kind of declaration that a decorator stands on. */
export interface DecoratedKind {
  readonly syntax: Syntax;
  readonly target: Target;
  /** Whether it is a field or an auto-accessor, as opposed to something with a function. */
  readonly storesValue: boolean;
}

const bodiesOf = memoize<ts.Node, Map<string, Body>>(() => new Map());

/**
 * Reads what one function does, given the roles of its arguments. `isResult` tells whether the
 * decorator returns what it returns.
 */
export function readBody(
  code: FunctionWithBody,
  given: readonly Argument[],
  { syntax, target, storesValue }: DecoratedKind,
  isResult: boolean,
): Body {
  const kind = { syntax, target, storesValue };
  return getOrCompute(bodiesOf(code), JSON.stringify([given, kind, isResult]), () =>
    new BodyReader(code, new ParameterRoles(code, given), kind).read(isResult),
  );
}

const COPIES_METADATA: ReadonlySet<string | undefined> = new Set([
  'Reflect.getMetadata',
  'Reflect.getMetadataKeys',
  'Reflect.getOwnMetadata',
  'Reflect.getOwnMetadataKeys',
  'Object.setPrototypeOf',
]);
const WRITES_PROPERTY: ReadonlySet<string | undefined> = new Set([
  'Object.assign',
  'Object.defineProperty',
  'Reflect.defineProperty',
  'Reflect.set',
]);
const LOCKS: ReadonlySet<string | undefined> = new Set([
  'Object.freeze',
  'Object.preventExtensions',
  'Object.seal',
]);
const STORES_KEY: ReadonlySet<string | undefined> = new Set(['set', 'add']);
const STORES_ITEM: ReadonlySet<string | undefined> = new Set(['push', 'unshift']);
const INVOKES: ReadonlySet<string | undefined> = new Set([
  'call',
  'apply',
  'bind',
  'addInitializer',
]);
const BUILT_INS: ReadonlySet<string | undefined> = new Set([
  'Object',
  'Reflect',
  'JSON',
  'String',
  'console',
]);

class BodyReader {
  readonly #body: Body = { effects: new Set(), calls: [] };
  readonly #code: FunctionWithBody;
  readonly #roles: ParameterRoles;
  readonly #kind: DecoratedKind;

  constructor(code: FunctionWithBody, roles: ParameterRoles, kind: DecoratedKind) {
    this.#code = code;
    this.#roles = roles;
    this.#kind = kind;
  }

  read(isResult: boolean): Body {
    walk(this.#code.body, (node) => {
      this.#visit(node);
      return !ts.isTypeNode(node);
    });
    for (const result of isResult ? returnsOf(this.#code) : []) this.#visitResult(result);
    return this.#body;
  }

  #visit(node: ts.Node): void {
    const written = isAssignment(node) ? unwrap(node.left) : undefined;
    if (this.#isUse(node, 'member') && isInInitialiser(node) && isHandedToCall(node))
      this.#add('subscribes');
    if (isAssignment(node) && written && isAccess(written)) this.#visitWrite(written, node.right);
    else if (ts.isCallExpression(node)) this.#visitCall(node);
    else if (ts.isNewExpression(node) && globalCalledBy(node) === 'Proxy') this.#add('keeps-marks');
    else if (this.#isUse(node, 'key') || this.#isUse(node, 'target')) {
      if (this.#mayStore(node)) this.#add('registers');
    } else if (isReference(node) && this.#isUntrackedList(node)) this.#add('escapes');
    else if (this.#kind.storesValue) this.#visitForField(node);
  }

  /** Printing the target or the key, sealing it, renaming it or returning it stores nothing. */
  #mayStore(use: ts.Node): boolean {
    const { parent } = rewrap(use);
    const isResult = ts.isReturnStatement(parent) || parent === this.#code;
    if (isResult && this.#isOutsideClosures(use)) return false;
    const storesNothing = (node: ts.Node): boolean | 'quit' => {
      if (ts.isThrowStatement(node)) return true;
      if (ts.isVariableDeclaration(node))
        return ts.isIdentifier(node.name) && this.#role(node) === this.#role(use);
      if (hasBody(node)) return 'quit';
      const global = ts.isCallExpression(node) ? globalCalledBy(node) : undefined;
      return LOCKS.has(global) || !!global?.startsWith('console.');
    };
    return !ts.findAncestor(use, storesNothing);
  }

  #visitForField(node: ts.Node): void {
    if (ts.isObjectLiteralExpression(node)) {
      if (propertyNamed(node, 'get') && propertyNamed(node, 'set')) this.#add('builds-accessor');
    } else if (isAccess(node) || ts.isBindingElement(node)) {
      const [name, object] = isAccess(node)
        ? [accessedName(node), node.expression]
        : [plainName(node.propertyName ?? node.name), node.parent.parent];
      if (name === 'initializer' && this.#role(object) === 'descriptor')
        this.#add('reads-initializer');
    }
  }

  #visitResult(result: ts.Expression): void {
    const { syntax, target, storesValue } = this.#kind;
    for (const value of possibleValuesOf(result)) {
      if (target === 'class') {
        if (this.#role(value) !== 'target') this.#add('registers');
      } else if (ts.isObjectLiteralExpression(value)) this.#visitDescriptor(value);
      else if (syntax === 'legacy') continue;
      else if (hasBody(value)) {
        if (!storesValue || !returnsItsArgument(value))
          this.#add(storesValue ? 'initial-value' : 'wraps');
      } else if (ts.isCallOrNewExpression(value) && !storesValue) {
        // A helper that is given the function itself is read separately.
        const passed = ts.isCallExpression(value) ? this.#roles.passedBy(value) : [];
        const isHandedOn = passed.includes('context') || passed.includes('function');
        if (!isHandedOn && this.#mentions(value, 'function')) this.#add('wraps');
      }
    }
  }

  #visitWrite(target: Access, value: ts.Expression): void {
    const name = accessedName(target);
    if (this.#role(target) === 'member') this.#visitOwnProperty(target, value);
    else if (this.#role(target.expression) === 'function')
      this.#mark('property', this.#mentions(value, 'function') ? undefined : target);
    else if (this.#role(target) === 'function')
      this.#add(
        (name === 'get' || name === 'set') && this.#kind.storesValue ? 'accessor' : 'wraps',
      );
    else if (this.#isOutsideClosures(target) && this.#isKept(target, value)) this.#add('captures');
  }

  /** `table[name] = target` for a class, and any write of the function for a method. */
  #isKept(place: Access, value: ts.Expression): boolean {
    if (this.#kind.target !== 'class') return this.#role(value) === 'function';
    return (
      ts.isElementAccessExpression(place) &&
      this.#role(value) === 'target' &&
      !this.#mentions(place.expression, 'target')
    );
  }

  #visitOwnProperty(node: ts.Node, value: ts.Expression): void {
    if (possibleValuesOf(value).some((each) => this.#mentions(each, 'function')))
      this.#add(isInInitialiser(node) ? 'pins' : 'pins-through-super');
  }

  #visitDescriptor(literal: ts.ObjectLiteralExpression): void {
    const has = (name: string): boolean => propertyNamed(literal, name) !== undefined;
    if (!this.#kind.storesValue) {
      const value = propertyNamed(literal, 'value');
      const isOriginal =
        value &&
        ts.isPropertyAssignment(value) &&
        possibleValuesOf(value.initializer).every((each) => this.#role(each) === 'function');
      if ((value && !isOriginal) || has('get') || has('set')) this.#add('wraps');
      if (has('get') && this.#kind.target === 'method' && contains(literal, bindsToThis))
        this.#add('binds');
    } else if (has('get') || has('set')) {
      this.#add('accessor');
      if (!has('set') && this.#kind.syntax === 'legacy') this.#add('getter-only');
    } else if (has('init')) this.#add('initial-value');
  }

  #visitCall(call: ts.CallExpression): void {
    const [global, method] = [globalCalledBy(call), calledPropertyOf(call)];
    const passed = this.#roles.passedBy(call);
    if (COPIES_METADATA.has(global)) {
      if (passed.includes('function')) this.#add('keeps-marks');
    } else if (global === 'Reflect.defineMetadata') {
      if (passed[2] !== 'function' || passed.length > 3) return;
      this.#mark('key', call.arguments[0]);
    } else if (global === 'Object.defineProperties') {
      if (passed[0] === 'target') this.#visitDescriptorTable(call.arguments[1]);
    } else if (WRITES_PROPERTY.has(global)) this.#visitPropertyWrite(call, passed);
    else if (STORES_KEY.has(method) || STORES_ITEM.has(method)) this.#visitCollection(call, passed);
    else if (!callsBuiltIn(call) && !INVOKES.has(method)) {
      this.#body.calls.push({ node: call, passed });
      if (isInInitialiser(call) && call.arguments.some((each) => this.#mentions(each, 'function')))
        this.#add('captures');
    }
  }

  /** `Object.defineProperty(object, key, descriptor)` or `Object.assign(object, source)` */
  #visitPropertyWrite(call: ts.CallExpression, [first, second]: readonly Argument[]): void {
    const [object, , descriptor] = call.arguments;
    if (first === 'function') this.#add('marks');
    else if (second === 'function') this.#add('keeps-marks');
    else if (object && descriptor && second === 'key') {
      const values = possibleValuesOf(descriptor);
      if (first === 'target' && !values.every(ts.isObjectLiteralExpression))
        this.#add('defines-property');
      for (const literal of values.filter(ts.isObjectLiteralExpression)) {
        const value = propertyNamed(literal, 'value');
        if (first === 'target') this.#visitDescriptor(literal);
        else if (!isThis(object) || !value) continue;
        else if (ts.isPropertyAssignment(value)) this.#visitOwnProperty(call, value.initializer);
        else if (ts.isShorthandPropertyAssignment(value)) this.#visitOwnProperty(call, value.name);
      }
    } else if (this.#role(call) === 'descriptor') {
      for (const each of call.arguments.filter(ts.isObjectLiteralExpression))
        this.#visitDescriptor(each);
    }
  }

  /** `{ [key]: descriptor }` */
  #visitDescriptorTable(table: ts.Expression | undefined): void {
    const literalsOf = (node?: ts.Expression): ts.ObjectLiteralExpression[] =>
      node ? possibleValuesOf(node).filter(ts.isObjectLiteralExpression) : [];
    const entries = literalsOf(table).flatMap(({ properties }) =>
      properties.filter(ts.isPropertyAssignment),
    );
    for (const { name, initializer } of entries) {
      if (!ts.isComputedPropertyName(name) || this.#role(name.expression) !== 'key') continue;
      for (const literal of literalsOf(initializer)) this.#visitDescriptor(literal);
    }
  }

  #visitCollection(call: ts.CallExpression, passed: readonly Argument[]): void {
    if (!this.#isOutsideClosures(call)) return;
    const kept = this.#kind.target === 'class' ? 'target' : 'function';
    if (STORES_KEY.has(methodCalledBy(call)) && passed[0] === 'function')
      this.#mark('collection', unwrap(call.expression));
    else if (call.arguments.some((each) => this.#mentions(each, kept))) this.#add('captures');
  }

  #add(effect: BodyEffect): void {
    this.#body.effects.add(effect);
  }

  #mark(kind: Mark['kind'], node: ts.Node | undefined): void {
    this.#add('marks');
    if (node) this.#body.mark = { kind, node };
  }

  #role(node: ts.Node | undefined): Role | undefined {
    return this.#roles.roleOf(node);
  }

  #isUse(node: ts.Node, role: Role): boolean {
    const isValue =
      isReference(node) || isAccess(node) || (role === 'member' && ts.isCallExpression(node));
    return isValue && this.#role(node) === role;
  }

  /** Whether `args` is used in a way that hides which item is which, as in `args.slice(1)`. */
  #isUntrackedList(reference: ts.Identifier): boolean {
    if (rolesAmong(this.#roles.listOf(reference) ?? []).length === 0) return false;
    const outer = rewrap(reference);
    const { parent } = outer;
    if (ts.isElementAccessExpression(parent))
      return !ts.isNumericLiteral(parent.argumentExpression) && !isWritten(parent);
    if (ts.isPropertyAccessExpression(parent)) return parent.name.text !== 'length';
    const call = ts.isSpreadElement(parent) ? parent.parent : parent;
    const isFollowed = this.#body.calls.some(({ node }) => node === call);
    return !isFollowed && !ts.isVariableDeclaration(parent);
  }

  /** Reading only a function's `length` or `name` does not count. */
  #mentions(root: ts.Node, role: Role): boolean {
    const isInspected = ({ parent }: ts.Node): boolean =>
      isAccess(parent) && (accessedName(parent) === 'length' || accessedName(parent) === 'name');
    return contains(
      root,
      (node) => this.#isUse(node, role) && (role === 'target' || !isInspected(node)),
    );
  }

  #isOutsideClosures(node: ts.Node): boolean {
    return ts.findAncestor(node, hasBody) === this.#code;
  }
}

function callsBuiltIn(call: ts.CallExpression): boolean {
  return BUILT_INS.has(globalCalledBy(call)?.split('.')[0]);
}

function isInInitialiser(node: ts.Node): boolean {
  const isGivenToAdd = ({ parent }: ts.Node): boolean =>
    ts.isCallExpression(parent) && calledPropertyOf(parent) === 'addInitializer';
  return !!ts.findAncestor(node, (each) => {
    const places = ts.isFunctionDeclaration(each)
      ? localReferencesTo(each)
      : hasBody(each)
        ? placesUsing(each)
        : [each];
    return !ts.isSourceFile(each) && places.map(rewrap).some(isGivenToAdd);
  });
}

/** The `name` of `object.name()`, also after `const { name } = object`. */
function calledPropertyOf(call: ts.CallExpression): string | undefined {
  const callee = unwrap(call.expression);
  const local = ts.isIdentifier(callee) ? declarationInScope(callee) : undefined;
  return local && ts.isBindingElement(local)
    ? plainName(local.propertyName ?? local.name)
    : methodCalledBy(call);
}

/** An initialiser such as `(value) => value` leaves the field as it is. */
function returnsItsArgument(code: FunctionWithBody): boolean {
  const [[first], results] = [parametersOf(code), returnsOf(code)];
  const uses = first ? localReferencesTo(first).flatMap(placesUsing) : [];
  return (
    results.length > 0 &&
    uses.length === results.length &&
    results.every((each) => uses.includes(unwrap(each)))
  );
}

function bindsToThis(node: ts.Node): boolean {
  return (
    ts.isCallExpression(node) && methodCalledBy(node) === 'bind' && node.arguments.some(isThis)
  );
}

/** Whether a member is handed to a call or called, as opposed to being bound or stored again. */
function isHandedToCall(use: ts.Node): boolean {
  const places = new Set([use]);
  for (const place of places) {
    const holder = ts.findAncestor(
      place,
      (each) =>
        !ts.isSourceFile(each) && (ts.isExpressionStatement(each) || !!constantHolding(each)),
    );
    if (holder && !ts.isExpressionStatement(holder))
      for (const each of placesUsing(holder)) places.add(each);
    const call = holder && ts.isExpressionStatement(holder) ? unwrap(holder.expression) : undefined;
    const isOutsideCall =
      call &&
      ts.isCallExpression(call) &&
      !callsBuiltIn(call) &&
      calledPropertyOf(call) !== 'addInitializer';
    if (isOutsideCall) return true;
  }
  return false;
}
