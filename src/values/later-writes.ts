import ts from 'typescript';
import { memoizeInModel } from '../core/cache.js';
import type { Model } from '../core/model.js';
import { isUserFile, nodesNamed } from '../core/program-index.js';
import { globalCalledBy, isLocal, isReassigned, localReferencesTo } from '../core/scope.js';
import {
  accessedName,
  callOf,
  findAll,
  hasBody,
  hasModifier,
  isAccess,
  isInside,
  isReference,
  isWritten,
  parametersOf,
  plainName,
  rewrap,
  unwrap,
} from '../core/syntax.js';
import { nodesAtWord } from '../core/text-search.js';
import { declarationAt } from './bindings.js';
import { isNameOf, namesOf } from './names.js';

/* Whether the program changes a variable, a property or an object after it has its first value. */

/** The methods that change an array, a map, a set, or an observable version of one. */
const MUTATING_METHODS: ReadonlySet<string | undefined> = new Set([
  ...['push', 'pop', 'shift', 'unshift', 'splice', 'sort', 'reverse'],
  ...['set', 'add', 'delete', 'clear', 'replace', 'remove'],
]);

const WRITES_FIRST_ARGUMENT: ReadonlySet<string | undefined> = new Set([
  'Object.assign',
  'Object.defineProperties',
  'Object.defineProperty',
  'Reflect.defineProperty',
  'Reflect.set',
]);

/** Whether a variable has its first value where a name reads it, because every write comes later. */
export function hasFirstValueAt(variable: ts.NamedDeclaration, read: ts.Node): boolean {
  if (!isReassigned(variable)) return true;
  const code = ts.findAncestor(variable, hasBody);
  // In the body of a loop, a write below the read comes before the read of the next round.
  const isInLoop = (node: ts.Node): boolean =>
    !ts.isSourceFile(node) &&
    ts.isIterationStatement(node.parent, false) &&
    node.parent.statement === node &&
    !isInside(variable, node);
  const comesLater = (write: ts.Node): boolean =>
    write.pos >= read.end && ts.findAncestor(write, hasBody) === code;
  return (
    !!code &&
    ts.findAncestor(read, hasBody) === code &&
    !ts.findAncestor(read, (each) => (each === code ? 'quit' : isInLoop(each))) &&
    localReferencesTo(variable).filter(isWritten).every(comesLater)
  );
}

/** Whether any code assigns a static, or a property that the checker has resolved. */
export const isAssignedLater = memoizeInModel(
  (model, property: ts.NamedDeclaration): boolean =>
    !hasModifier(property, ts.SyntaxKind.ReadonlyKeyword) &&
    referencesTo(model, property, isWritten).length > 0,
);

/** Whether code may write or delete a property of an object, through one of its holders. */
export function mayBeChanged(
  model: Model,
  holders: readonly ts.NamedDeclaration[],
  name: string,
): boolean {
  return holders.some((holder) => {
    const changed = changedNamesOf(model, holder);
    return changed.has(name) || changed.has(undefined);
  });
}

/** The properties that code changes through a variable or its aliases, at any depth. `undefined` is any. */
const changedNamesOf = memoizeInModel(
  (model, start: ts.NamedDeclaration): ReadonlySet<string | undefined> => {
    const changed = new Set<string | undefined>();
    const holders = new Set([start]);
    for (const holder of holders) {
      for (const reference of referencesTo(model, holder, mayLeadToChange)) {
        for (const name of namesChangedAt(reference)) changed.add(name);
        for (const alias of aliasesAt(model, endOfChain(reference))) holders.add(alias);
      }
    }
    return changed;
  },
);

/** A property that is passed on is nearly always a plain value, so only the whole object is followed into a call. */
function mayLeadToChange(reference: ts.Node): boolean {
  const isHeld = ts.isVariableDeclaration(endOfChain(reference).parent);
  return (
    isHeld || ts.isCallExpression(rewrap(reference).parent) || namesChangedAt(reference).length > 0
  );
}

function namesChangedAt(reference: ts.Node): (string | undefined)[] {
  const end = endOfChain(reference);
  const { parent } = end;
  const isFirstArgument = ts.isCallExpression(parent) && parent.arguments[0] === end;
  if (isFirstArgument && WRITES_FIRST_ARGUMENT.has(globalCalledBy(parent))) return [undefined];
  const access = unwrap(end);
  if (!isAccess(access) || access === reference) return [];
  if (isWritten(end) || ts.isDeleteExpression(parent)) return [accessedName(access)];
  return callOf(end) && MUTATING_METHODS.has(accessedName(access)) ? ['length'] : [];
}

/** The `a.b.c` around `a`. */
function endOfChain(start: ts.Node): ts.Node {
  let node = rewrap(start);
  while (isAccess(node.parent) && node.parent.expression === node) node = rewrap(node.parent);
  return node;
}

/** The variables that an expression initialises, or the parameter that it is passed as. */
function aliasesAt(model: Model, expression: ts.Node): ts.NamedDeclaration[] {
  const { parent } = expression;
  if (ts.isVariableDeclaration(parent))
    return [parent, ...findAll(parent.name, ts.isBindingElement)];
  if (!ts.isCallExpression(parent) || parent.expression === expression) return [];
  const declaration = declarationAt(model, unwrap(parent.expression));
  const code =
    declaration && ts.isVariableDeclaration(declaration) ? declaration.initializer : declaration;
  const index = parent.arguments.findIndex((each) => each === expression);
  return code && hasBody(code) ? parametersOf(code).slice(index, index + 1) : [];
}

/**
 * The expressions that name a declaration and pass a test of their syntax. Only a declaration that
 * other files can see is searched for there.
 */
function referencesTo(
  model: Model,
  declaration: ts.NamedDeclaration,
  test: (reference: ts.Node) => boolean,
): ts.Node[] {
  const isProperty = ts.isClassElement(declaration) || ts.isObjectLiteralElement(declaration);
  if (
    !isUserFile(model.program, declaration.getSourceFile()) ||
    !(isProperty || isExported(declaration))
  )
    return localReferencesTo(declaration).filter(test);
  return (isProperty ? [plainName(declaration.name) ?? ''] : namesOf(model, declaration))
    .flatMap((name) => nodesNamed(model, name))
    .flatMap((name) => {
      const { parent } = name;
      const use = ts.isPropertyAccessExpression(parent) && parent.name === name ? parent : name;
      const isCandidate = (use !== name || (!isProperty && isReference(name))) && test(use);
      return isCandidate && isNameOf(model, name, declaration) ? use : [];
    });
}

function isExported(variable: ts.NamedDeclaration): boolean {
  if (isLocal(variable)) return false;
  const file = variable.getSourceFile();
  const exportsIt = ({ parent }: ts.Node): boolean =>
    ts.isExportSpecifier(parent) || ts.isExportAssignment(parent);
  return (
    !ts.isExternalModule(file) ||
    (ts.getCombinedModifierFlags(variable) & ts.ModifierFlags.Export) !== 0 ||
    nodesAtWord(file, plainName(variable.name) ?? '').some(exportsIt)
  );
}

/** `value.size = 1` or `value.push(item)` */
export function isMutated(value: ts.Node): boolean {
  const { parent } = rewrap(value);
  return (
    isAccess(parent) &&
    (isWritten(parent) || (!!callOf(parent) && MUTATING_METHODS.has(accessedName(parent))))
  );
}
