import ts from 'typescript';
import { memoizeInModel } from '../core/cache.js';
import type { Model } from '../core/model.js';
import { isUserFile, nodesNamed } from '../core/program-index.js';
import { globalCalledBy, isLocal, isReassigned, localReferencesTo } from '../core/scope.js';
import {
  accessedName,
  callOf,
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
export function isAssignedLater(model: Model, property: ts.NamedDeclaration): boolean {
  if (hasModifier(property, ts.SyntaxKind.ReadonlyKeyword)) return false;
  return referencesTo(model, property).some(isWritten);
}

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
      for (const reference of referencesTo(model, holder)) {
        const end = endOfChain(reference);
        const { parent } = end;
        const access = unwrap(end);
        const isChange = isWritten(end) || ts.isDeleteExpression(parent);
        if (isAccess(access) && access !== reference && isChange) changed.add(accessedName(access));
        if (isAccess(access) && callOf(end) && MUTATING_METHODS.has(accessedName(access)))
          changed.add('length');
        if (
          ts.isCallExpression(parent) &&
          parent.arguments[0] === end &&
          WRITES_FIRST_ARGUMENT.has(globalCalledBy(parent))
        )
          changed.add(undefined);
        const alias = aliasAt(model, end);
        if (alias) holders.add(alias);
      }
    }
    return changed;
  },
);

/** The `a.b.c` around `a`. */
function endOfChain(start: ts.Node): ts.Node {
  let node = rewrap(start);
  while (isAccess(node.parent) && node.parent.expression === node) node = rewrap(node.parent);
  return node;
}

/** The variable that an expression initialises, or the parameter that it is passed as. */
function aliasAt(model: Model, expression: ts.Node): ts.NamedDeclaration | undefined {
  const { parent } = expression;
  if (ts.isVariableDeclaration(parent)) return parent;
  const index = ts.isCallExpression(parent)
    ? parent.arguments.findIndex((each) => each === expression)
    : -1;
  if (!ts.isCallExpression(parent) || index === -1) return undefined;
  const declaration = declarationAt(model, unwrap(parent.expression));
  const code =
    declaration && ts.isVariableDeclaration(declaration) ? declaration.initializer : declaration;
  return code && hasBody(code) ? parametersOf(code)[index] : undefined;
}

/** The expressions that name a declaration. Only one that other files can see is searched for there. */
const referencesTo = memoizeInModel(
  (model, declaration: ts.NamedDeclaration): readonly ts.Node[] => {
    const isProperty = ts.isClassElement(declaration) || ts.isObjectLiteralElement(declaration);
    if (
      !isUserFile(model.program, declaration.getSourceFile()) ||
      !(isProperty || isExported(declaration))
    )
      return localReferencesTo(declaration);
    return namesOf(model, declaration)
      .flatMap((name) => nodesNamed(model, name))
      .flatMap((name) => {
        const { parent } = name;
        const use = ts.isPropertyAccessExpression(parent) && parent.name === name ? parent : name;
        return (use !== name || isReference(name)) && isNameOf(model, name, declaration) ? use : [];
      });
  },
);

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
