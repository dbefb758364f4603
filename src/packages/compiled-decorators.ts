import ts from 'typescript';
import { groupBy, memoize } from '../core/cache.js';
import { declarationInScope } from '../core/scope.js';
import {
  accessedName,
  callOf,
  findAll,
  hasBody,
  isAccess,
  isAssignment,
  isOperation,
  plainName,
  returnsOf,
  unwrap,
} from '../core/syntax.js';
import { classIn, type ClassCode } from './class-code.js';
import {
  elementsOf,
  firstValueOf,
  helperCalledBy,
  literalPropertiesOf,
  valueIn,
  valueOfProperty,
  withoutTemporary,
  type Helper,
} from './helpers.js';

/** A decorator that the compiler has turned into a call of one of its helpers. */
export interface CompiledDecorator {
  readonly expression: ts.Expression;
  /** Set where the output lists a factory's arguments apart: `expression` is then the factory. */
  readonly args?: readonly ts.Expression[];
  readonly syntax: 'legacy' | 'standard';
  /** Nothing for the class itself and for the parameters of its constructor. */
  readonly member: string | undefined;
  readonly isStatic: boolean;
  readonly parameter: number | undefined;
}

type Site = Omit<CompiledDecorator, 'expression'> & { readonly code: ClassCode | undefined };

type Located = Site & CompiledDecorator;

/** For each helper that applies decorators, how its arguments are read. */
const READERS: Partial<Record<Helper, (call: ts.CallExpression) => Located[]>> = {
  decorate: readDecorate,
  decorateDescriptor: readDecorateDescriptor,
  esDecorate: readEsDecorate,
  decorateElement: readDecorateElement,
  applyDecorators: readApplyDecorators,
  angularMetadata: readAngularMetadata,
};

/** The decorators of a compiled class and of its members, in the order of the source. */
export const compiledDecoratorsOf = memoize((code: ts.Node): readonly CompiledDecorator[] => [
  ...wrappingDecoratorsOf(code),
  ...(decoratorsIn(code.getSourceFile()).get(code) ?? []),
]);

const decoratorsIn = memoize((file: ts.SourceFile): ReadonlyMap<ts.Node | undefined, Located[]> => {
  const mayHaveAny = /_(es)?decorate|_apply_?dec|ɵɵngDeclare/i.test(file.text);
  const all = (mayHaveAny ? findAll(file, ts.isCallExpression) : []).flatMap((call) => {
    const helper = helperCalledBy(call);
    return (helper && READERS[helper]?.(call)) ?? [];
  });
  return groupBy(all, ({ code }) => code);
});

function at(site: Site, list: ts.Node | undefined): Located[] {
  const array = list && ts.isExpression(list) ? withoutTemporary(list) : list;
  return elementsOf(array).map((each) => ({ ...site, expression: withoutTemporary(each) }));
}

/** The place that `Class.prototype, "key"`, `Class, "key"` or `Class` stands for. */
function legacySite(target: ts.Expression | undefined, key: ts.Expression | undefined): Site {
  const onPrototype = !!target && isAccess(target) && accessedName(target) === 'prototype';
  const isKnown = !!target && (!key || ts.isStringLiteralLike(key));
  return {
    code: isKnown ? classIn(onPrototype ? target.expression : target) : undefined,
    syntax: 'legacy',
    member: plainName(key),
    isStatic: !!key && !onPrototype,
    parameter: undefined,
  };
}

function standardSite(owner: ts.Node | undefined, member?: string, isStatic = false): Site {
  const code = owner && classIn(owner);
  return { code, syntax: 'standard', member, isStatic, parameter: undefined };
}

/** `__decorate([a, __param(0, b), __metadata(…)], Class.prototype, "key", null)` */
function readDecorate({ arguments: [list, target, key] }: ts.CallExpression): Located[] {
  return at(legacySite(target, key), list).flatMap((each) => {
    const helper = helperCalledBy(each.expression);
    const [index, inner] = ts.isCallExpression(each.expression) ? each.expression.arguments : [];
    if (helper === 'decorateParameter' && inner)
      return { ...each, expression: inner, parameter: Number(plainName(index)) };
    return helper === 'metadata' ? [] : each;
  });
}

/** Babel: `_applyDecoratedDescriptor(Class.prototype, "key", [a], …)` */
function readDecorateDescriptor({ arguments: [target, key, list] }: ts.CallExpression): Located[] {
  return at(legacySite(target, key), list);
}

/** Babel applies a legacy class decorator with no helper: `a(_class = class {}) || _class`. */
function wrappingDecoratorsOf(code: ts.Node): CompiledDecorator[] {
  const found: CompiledDecorator[] = [];
  for (let node = code; !ts.isSourceFile(node); node = node.parent) {
    const { parent } = node;
    if (!ts.isCallExpression(node) || !isOperation(parent, ts.SyntaxKind.BarBarToken)) continue;
    if (node.arguments.some(isAssignment) && classIn(parent) === code)
      found.unshift({
        ...legacySite(undefined, undefined),
        expression: withoutTemporary(unwrap(node.expression)),
      });
  }
  return found;
}

/** tsc: `__esDecorate(this, null, _key_decorators, { kind: "method", name: "key", … })` */
function readEsDecorate(call: ts.CallExpression): Located[] {
  const [, , list, context] = call.arguments;
  const variable = list && ts.isIdentifier(list) ? declarationInScope(list) : undefined;
  const wrapper = ts.findAncestor(variable, hasBody);
  if (!variable || !ts.isVariableDeclaration(variable) || !wrapper) return [];
  const name = valueIn(context, 'name');
  const member = name && ts.isStringLiteral(name) ? name.text : undefined;
  if (member === undefined && plainName(valueIn(context, 'kind')) !== 'class') return [];
  const isStatic = valueIn(context, 'static')?.kind === ts.SyntaxKind.TrueKeyword;
  return at(standardSite(callOf(wrapper), member, isStatic), firstValueOf(variable));
}

/** esbuild: `__decorateElement(_init, flags, "key", _key_dec, Class)`. Flag 8 is `static`. */
function readDecorateElement({
  arguments: [, bits, key, list, owner],
}: ts.CallExpression): Located[] {
  const flags = Number(plainName(bits));
  if (!key || !ts.isStringLiteral(key)) return [];
  return at(standardSite(owner, flags === 0 ? undefined : key.text, !!(flags & 8)), list);
}

/**
 * Babel and swc: `_applyDecs(this, [a], [[b, flags, "key"]])`. The order of the two lists depends on
 * the version of the proposal. From 5 on, the low bits mean `static`; 16 pairs each with its `this`.
 */
function readApplyDecorators({ arguments: [owner, ...lists] }: ts.CallExpression): Located[] {
  return lists.slice(0, 2).flatMap((list) =>
    at(standardSite(owner), list).flatMap((entry) => {
      const [given, bits, key] = elementsOf(entry.expression);
      if (!given) return entry;
      if (!key || !ts.isStringLiteral(key)) return [];
      const flags = Number(plainName(bits));
      const site = standardSite(owner, key.text, (flags & 15) >= 5);
      const listed = at(site, given).filter((_each, index) => !(flags & 16) || index % 2 === 1);
      return listed.length > 0 ? listed : { ...site, expression: withoutTemporary(given) };
    }),
  );
}

/** `ɵɵngDeclareClassMetadata({ type, decorators, ctorParameters, propDecorators })` */
function readAngularMetadata({ arguments: [metadata] }: ts.CallExpression): Located[] {
  const type = valueIn(metadata, 'type');
  const site = { ...legacySite(undefined, undefined), code: type && classIn(type) };
  const getter = valueIn(metadata, 'ctorParameters');
  const parameters = elementsOf(getter && hasBody(getter) ? returnsOf(getter)[0] : undefined);
  return [
    ...angularDecorators(site, valueIn(metadata, 'decorators')),
    ...parameters.flatMap((each, parameter) =>
      angularDecorators({ ...site, parameter }, valueIn(each, 'decorators')),
    ),
    ...literalPropertiesOf(valueIn(metadata, 'propDecorators')).flatMap((each) =>
      angularDecorators({ ...site, member: plainName(each.name) }, valueOfProperty(each)),
    ),
  ];
}

/** `[{ type: Input, args: ['alias'] }]` */
function angularDecorators(site: Site, list: ts.Node | undefined): Located[] {
  return elementsOf(list).flatMap((entry) => {
    const expression = valueIn(entry, 'type');
    // The compiler lists `input()` and `output()` as `i0.Input` and `i0.Output`. Nobody wrote those.
    if (!expression || !ts.isIdentifier(expression)) return [];
    return { ...site, expression, args: elementsOf(valueIn(entry, 'args')) };
  });
}
