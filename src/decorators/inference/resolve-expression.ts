import ts from 'typescript';
import { Budget } from '../../core/budget.js';
import { MAX_CALL_DEPTH } from '../../core/limits.js';
import type { Model } from '../../core/model.js';
import { isGlobalNamed, isLocal, localReferencesTo } from '../../core/scope.js';
import {
  callOf,
  hasBody,
  isAccess,
  isOperation,
  methodCalledBy,
  rewrap,
  unwrap,
  type FunctionWithBody,
} from '../../core/syntax.js';
import { tagsOn, usesTag } from '../../core/tags.js';
import { immediateCallOf } from '../../flow/callbacks.js';
import {
  familyOf,
  libraryExportsOf,
  type LibraryExport,
  type Syntax,
} from '../../libraries/catalogue.js';
import type { DecoratorSetting } from '../../settings/decorator-setting.js';
import { bindingOf, codeOf, declarationOf, declared, type Binding } from '../../values/bindings.js';
import { restOf, resultsOf, scoped, spread, type Scoped } from '../../values/calls.js';
import { valueOf } from '../../values/declarations.js';
import { evaluate } from '../../values/evaluate.js';
import { settingFor } from '../settings.js';
import { isWellFormed, parseUsage, type UsageTag } from '../tags.js';
import { conditionOf, type Condition } from './conditional-parts.js';

/** One decorator that an expression resolves to. A composed decorator has several. */
export type Resolved = DescriptionSource & {
  /** The innermost name that it goes by, which tells decorators apart. */
  readonly identity: Binding | undefined;
  /** The names that lead to it from the expression, outermost first. */
  readonly path: readonly Binding[];
  readonly args: readonly Scoped[];
  /** What a `@decoratorUsage` tag on the way says about inheritance. */
  readonly inherited?: boolean | undefined;
  /** Whether a factory on the way runs statements of its own before it returns the decorator. */
  readonly hasOtherEffects?: boolean | undefined;
  /** Set if a factory applies it in one of its branches only. */
  readonly condition?: Condition | undefined;
};

type DescriptionSource =
  | { readonly source: 'settings'; readonly setting: DecoratorSetting }
  | { readonly source: 'tag'; readonly usage: UsageTag }
  | { readonly source: 'library'; readonly exported: LibraryExport }
  | { readonly source: 'code'; readonly code: Scoped<FunctionWithBody> }
  | { readonly source: 'composer' | 'unknown' };

/** Follows a decorator's expression through aliases, factories and composition. */
export class DecoratorResolver {
  readonly #budget = new Budget();
  readonly #model: Model;
  readonly #syntax: Syntax;
  #depth = 0;

  constructor(model: Model, syntax: Syntax) {
    this.#model = model;
    this.#syntax = syntax;
  }

  resolve(value: Scoped, identity?: Binding): Resolved[] {
    const canGoOn = this.#depth < MAX_CALL_DEPTH && this.#budget.spend();
    this.#depth++;
    const resolved = canGoOn
      ? this.#resolve(scoped(unwrap(value.node), value.scope), identity)
      : undefined;
    this.#depth--;
    return resolved ?? [{ source: 'unknown', identity, path: [], args: [] }];
  }

  /** Resolves code that may stand in a branch, which a factory's arguments select or rule out. */
  resolveBranch(value: Scoped, identity?: Binding): Resolved[] {
    const condition = conditionOf(this.#model, value);
    return (condition === 'fails' ? [] : this.resolve(value, identity)).map((each) => ({
      ...each,
      condition: each.condition === 'unknown' ? 'unknown' : (condition ?? each.condition),
    }));
  }

  #resolve(value: Scoped, identity: Binding | undefined): Resolved[] | undefined {
    const { node, scope } = value;
    const all = (nodes: readonly ts.Node[]): Resolved[] =>
      nodes.flatMap((each) => this.resolveBranch(scoped(each, scope), identity));
    if (hasBody(node))
      return [{ source: 'code', code: scoped(node, scope), identity, path: [], args: [] }];
    // `[a, flag && b].filter(Boolean)`
    if (isOperation(node, ts.SyntaxKind.AmpersandAmpersandToken)) return all([node.right]);
    const list = listWithoutGaps(node);
    if (list) return all([list]);
    if (ts.isCallExpression(node)) return this.#resolveCall(scoped(node, scope), identity);
    if (ts.isConditionalExpression(node)) return all([node.whenTrue, node.whenFalse]);
    if (ts.isArrayLiteralExpression(node)) return all([...node.elements, ...pushedTo(node)]);
    if (ts.isSpreadElement(node)) return all([node.expression]);
    const rest = restOf(value);
    if (rest) return rest.flatMap((each) => this.resolve(each, identity));
    const binding = bindingOf(this.#model, node);
    return binding && this.#resolveBinding(binding, value, identity);
  }

  #resolveBinding(
    binding: Binding,
    { scope }: Scoped,
    outer: Binding | undefined,
  ): Resolved[] | undefined {
    const declaration = declarationOf(binding);
    if (declaration && isLocal(declaration)) {
      const list = listIteratedBy(this.#model, declaration);
      const value = list ? scoped(list, scope) : valueOf(this.#model, scoped(declaration, scope));
      return value && this.resolve(value, outer);
    }
    const start = { identity: binding, path: [binding], args: [] };
    const setting = settingFor(this.#model, binding);
    if (setting) return [{ ...start, source: 'settings', setting }];
    const described = this.#described(binding);
    const code = described ? undefined : codeOf(this.#model, binding);
    const resolved = described
      ? [{ ...start, ...described }]
      : this.#resolveCode(binding, code && scoped(code, scope));
    const usage = [declaration, code]
      .flatMap((node) => (node ? usageTagsOf(node) : []))
      .find(isWellFormed);
    if (!usage) return resolved;
    const { inherited } = usage;
    return [
      { ...start, source: 'tag', usage },
      ...resolved.map((each) => ({ inherited, ...each })),
    ];
  }

  #described(binding: Binding): DescriptionSource | undefined {
    for (const exported of libraryExportsOf(binding, this.#syntax)) {
      if (exported.library.composers?.includes(exported.name)) return { source: 'composer' };
      if (familyOf(exported)) return { source: 'library', exported };
    }
    return undefined;
  }

  #resolveCode(binding: Binding, code: Scoped | undefined): Resolved[] {
    const start = { identity: binding, path: [binding], args: [] };
    // One package's code may reach a described library through another package's barrel.
    const described = code && this.#described(declared(this.#model, code.node, []));
    if (described) return [{ ...start, ...described }];
    const value = code && valueOf(this.#model, code);
    if (!value) return [{ ...start, source: 'unknown' }];
    return this.resolve(value, binding).map((each) => ({ ...each, path: [binding, ...each.path] }));
  }

  #resolveCall(call: Scoped<ts.CallExpression>, outer: Binding | undefined): Resolved[] {
    const args = spread(call.node.arguments, call.scope);
    return this.resolve(scoped(call.node.expression, call.scope), outer).flatMap(
      (callee): Resolved[] => {
        const below = (inner: Resolved): Resolved => ({
          ...inner,
          path: [...callee.path, ...inner.path],
          inherited: callee.inherited ?? inner.inherited,
          condition: inner.condition ?? callee.condition,
        });
        if (callee.source === 'composer')
          return args.flatMap((each) => this.resolve(each, outer)).map(below);
        // `const A = createParamDecorator(…)` and `const A = wrapWith(fn)` are known as `A`.
        const isGeneric =
          isLibraryFactory(callee) ||
          (callee.source === 'code' &&
            args.some((each) => hasBody(evaluate(this.#model, each).node)));
        const identity = isGeneric && outer && callee.path.length === 1 ? outer : callee.identity;
        if (callee.source !== 'code') return [{ ...callee, identity, args }];
        const results = resultsOf(callee.code, call).flatMap((each) =>
          this.resolveBranch(each, identity),
        );
        // Ignore the result that a decorator gives when it is used bare: `@A` as well as `@A()`.
        const known = results.filter((each) => each.source !== 'unknown' || each.path.length > 0);
        if (known.length === 0) return [{ source: 'unknown', identity, path: callee.path, args }];
        const { body } = callee.code.node;
        const runsStatements = ts.isBlock(body) && body.statements.some(ts.isExpressionStatement);
        return known.map((each) => ({
          ...below(each.path.length === 0 ? { ...each, args } : each),
          hasOtherEffects: runsStatements || each.hasOtherEffects,
        }));
      },
    );
  }
}

/** Whether it is a library function that creates new decorators, as `createParamDecorator` does. */
export function isLibraryFactory(resolved: Resolved): boolean {
  return (
    resolved.source === 'library' &&
    familyOf(resolved.exported)?.makers?.includes(resolved.exported.name) === true
  );
}

/** The tag may stand on any of a function's overloads. */
function usageTagsOf(declaration: ts.Node): ReturnType<typeof parseUsage>[] {
  const overloads: ts.Node[] = [];
  if (
    ts.isFunctionDeclaration(declaration) &&
    usesTag(declaration.getSourceFile(), 'decoratorUsage')
  ) {
    ts.forEachChild(declaration.parent, (each) => {
      if (ts.isFunctionDeclaration(each) && each.name?.text === declaration.name?.text)
        overloads.push(each);
    });
  }
  return [declaration, ...overloads]
    .flatMap((each) => tagsOn(each, 'decoratorUsage'))
    .map(parseUsage);
}

/** The list that a `for…of` variable, or the parameter of a `forEach` callback, runs over. */
function listIteratedBy(model: Model, declaration: ts.Node): ts.Expression | undefined {
  const { parent } = declaration;
  if (ts.isParameter(declaration))
    return hasBody(parent) ? immediateCallOf(model, parent)?.collection : undefined;
  return ts.isVariableDeclaration(declaration) && ts.isForOfStatement(parent.parent)
    ? parent.parent.expression
    : undefined;
}

/** The `list` of `list.filter(Boolean)`. */
function listWithoutGaps(node: ts.Node): ts.Expression | undefined {
  if (!ts.isCallExpression(node) || methodCalledBy(node) !== 'filter') return undefined;
  const [callee, [test]] = [unwrap(node.expression), node.arguments];
  return isAccess(callee) && test && isGlobalNamed(test, 'Boolean') ? callee.expression : undefined;
}

/** What a function pushes onto a list of decorators that it builds up. */
function pushedTo(list: ts.ArrayLiteralExpression): ts.Expression[] {
  const { parent } = rewrap(list);
  if (!ts.isVariableDeclaration(parent) || !isLocal(parent)) return [];
  return localReferencesTo(parent).flatMap((reference) => {
    const call = callOf(rewrap(reference).parent);
    return call && methodCalledBy(call) === 'push' ? call.arguments : [];
  });
}
