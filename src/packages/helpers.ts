import ts from 'typescript';
import { declarationInScope, localReferencesTo } from '../core/scope.js';
import {
  accessedName,
  assignmentTo,
  hasBody,
  isAccess,
  plainName,
  propertyNamed,
  unwrap,
} from '../core/syntax.js';

/* The idioms of compiled code. */

/** The helpers that tsc, tslib, esbuild, swc, Rolldown and Babel emit, by what they do. */
const HELPERS = {
  interop: [
    'importStar',
    'importDefault',
    'interopRequireDefault',
    'interopRequireWildcard',
    'toESM',
  ],
  export: ['export'],
  exportStar: ['exportStar', 'reExport'],
  setName: ['name'],
  inherit: ['extends', 'inherits', 'inheritsLoose'],
  createClass: ['createClass'],
  defineField: ['defineProperty', 'publicField'],
  assign: ['assign', 'extend'],
  decorate: ['decorate', 'decorateClass', 'tsDecorate'],
  decorateParameter: ['param', 'decorateParam', 'tsParam'],
  metadata: ['metadata', 'decorateMetadata', 'tsMetadata'],
  decorateDescriptor: ['applyDecoratedDescriptor'],
  esDecorate: ['esDecorate'],
  decorateElement: ['decorateElement'],
  applyDecorators: ['applyDecs', 'applyDecsR'],
  angularMetadata: ['ɵɵngDeclareClassMetadata'],
} as const;

export type Helper = keyof typeof HELPERS;

/** Tools differ in underscores and case, and bundlers number their copies: `_create_class$1`. */
function normalise(name: string): string {
  return name.replace(/[_$\d]/g, '').toLowerCase();
}

const helpersByName: ReadonlyMap<string, Helper> = new Map(
  Object.entries(HELPERS).flatMap(([helper, names]) =>
    names.map((name) => [normalise(name), helper as Helper] as const),
  ),
);

/** The helper that a node calls. Its name is the only contract that the tools share. */
export function helperCalledBy(node: ts.Node): Helper | undefined {
  if (!ts.isCallExpression(node)) return undefined;
  const callee = unwrap(node.expression);
  const property = isAccess(callee) ? accessedName(callee) : undefined;
  // A helper in a module of its own: swc's `_inherits._(…)`, Babel's `_inherits2.default(…)`.
  const isModule = isAccess(callee) && (property === '_' || property === 'default');
  const name = isModule ? plainName(callee.expression) : (property ?? plainName(callee));
  return helpersByName.get(normalise(name ?? ''));
}

/** What a variable starts with: its initialiser, or else the first value assigned to it. */
export function firstValueOf(variable: ts.VariableDeclaration): ts.Expression | undefined {
  return (
    variable.initializer ??
    localReferencesTo(variable).flatMap((each) => assignmentTo(each)?.right ?? [])[0]
  );
}

/** An expression, or the value of the temporary variable that a compiler has moved it to. */
export function withoutTemporary(expression: ts.Expression): ts.Expression {
  const variable = ts.isIdentifier(expression) ? declarationInScope(expression) : undefined;
  const isTemporary = variable && ts.isVariableDeclaration(variable) && !variable.initializer;
  return unwrap((isTemporary ? firstValueOf(variable) : undefined) ?? expression);
}

/** What a property of an object literal holds. For a method, that is the method itself. */
export function valueOfProperty(property: ts.ObjectLiteralElementLike): ts.Node | undefined {
  if (ts.isPropertyAssignment(property)) return unwrap(property.initializer);
  if (ts.isShorthandPropertyAssignment(property)) return property.name;
  return hasBody(property) ? property : undefined;
}

export function valueIn(object: ts.Node | undefined, name: string): ts.Node | undefined {
  const property = object && ts.isObjectLiteralExpression(object) && propertyNamed(object, name);
  return property ? valueOfProperty(property) : undefined;
}

export function elementsOf(list: ts.Node | undefined): readonly ts.Expression[] {
  return list && ts.isArrayLiteralExpression(list) ? list.elements.map((each) => unwrap(each)) : [];
}

export function literalPropertiesOf(
  object: ts.Node | undefined,
): readonly ts.ObjectLiteralElementLike[] {
  return object && ts.isObjectLiteralExpression(object) ? object.properties : [];
}
