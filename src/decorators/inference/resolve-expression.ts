import ts from 'typescript';
import { MAX_CALL_DEPTH } from '../../core/limits.js';
import type { Model } from '../../core/model.js';
import {
  calleeName,
  findAll,
  hasBody,
  isAccess,
  unwrap,
  type FunctionWithBody,
} from '../../core/syntax.js';
import { bindingOf, codeOf, declarationOf, declared, type Binding } from '../../values/bindings.js';
import {
  Budget,
  restOf,
  resultsOf,
  scoped,
  spread,
  valueOf,
  type Scoped,
} from '../../values/evaluate.js';
import { familyOf, libraryExportsOf, type LibraryExport, type Syntax } from '../catalogue.js';
import { settingFor, type DecoratorSetting } from '../settings.js';
import { isWellFormed, parseUsage, tagsOn, usesTag, type UsageTag } from '../tags.js';

/** One thing that a decorator's expression stands for. A composed decorator has several. */
export type Meaning = Source & {
  /** The innermost name that it goes by, which tells decorators apart. */
  readonly identity: Binding | undefined;
  /** The names that lead to it from the expression, outermost first. */
  readonly path: readonly Binding[];
  readonly args: readonly Scoped[];
  /** What a `@decoratorUsage` tag on the way says about inheritance. */
  readonly inherited?: boolean | undefined;
};

type Source =
  | { readonly source: 'settings'; readonly setting: DecoratorSetting }
  | { readonly source: 'tag'; readonly usage: UsageTag }
  | { readonly source: 'library'; readonly exported: LibraryExport }
  | { readonly source: 'code'; readonly code: Scoped<FunctionWithBody> }
  | { readonly source: 'composer' | 'unknown' };

/** Follows a decorator's expression through aliases, factories and composition. */
export class MeaningFinder {
  readonly #budget = new Budget();
  readonly #followed = new Set<ts.Node>();
  readonly #model: Model;
  readonly #syntax: Syntax;
  #depth = 0;

  constructor(model: Model, syntax: Syntax) {
    this.#model = model;
    this.#syntax = syntax;
  }

  /** Whether the search has gone through an expression. */
  hasFollowed(node: ts.Node): boolean {
    return this.#followed.has(node);
  }

  find(value: Scoped, identity?: Binding): Meaning[] {
    this.#followed.add(value.node);
    const canGoOn = this.#depth < MAX_CALL_DEPTH && this.#budget.spend();
    this.#depth++;
    const meanings = canGoOn
      ? this.#find(scoped(unwrap(value.node), value.scope), identity)
      : undefined;
    this.#depth--;
    return meanings ?? [{ source: 'unknown', identity, path: [], args: [] }];
  }

  #find(value: Scoped, identity: Binding | undefined): Meaning[] | undefined {
    const { node, scope } = value;
    const all = (nodes: readonly ts.Node[]): Meaning[] =>
      nodes.flatMap((each) => this.find(scoped(each, scope), identity));
    if (hasBody(node))
      return [{ source: 'code', code: scoped(node, scope), identity, path: [], args: [] }];
    if (ts.isCallExpression(node)) return this.#findCall(scoped(node, scope), identity);
    if (ts.isConditionalExpression(node)) return all([node.whenTrue, node.whenFalse]);
    if (ts.isArrayLiteralExpression(node)) return all([...node.elements, ...pushedTo(node)]);
    if (ts.isSpreadElement(node)) return all([node.expression]);
    const rest = restOf(value);
    if (rest) return rest.flatMap((each) => this.find(each, identity));
    const binding = bindingOf(this.#model, node);
    return binding && this.#findBinding(binding, value, identity);
  }

  #findBinding(
    binding: Binding,
    { scope }: Scoped,
    outer: Binding | undefined,
  ): Meaning[] | undefined {
    const declaration = declarationOf(binding);
    if (declaration && isLocal(declaration)) {
      const list = iteratedBy(declaration);
      const value = list ? scoped(list, scope) : valueOf(this.#model, scoped(declaration, scope));
      return value && this.find(value, outer);
    }
    const start = { identity: binding, path: [binding], args: [] };
    const setting = settingFor(this.#model, binding);
    if (setting) return [{ ...start, source: 'settings', setting }];
    const described = this.#described(binding);
    const code = described ? undefined : codeOf(this.#model, binding);
    const meanings = described
      ? [{ ...start, ...described }]
      : this.#findCode(binding, code && scoped(code, scope));
    const usage = [declaration, code]
      .flatMap((node) => (node ? usageTagsOf(node) : []))
      .find(isWellFormed);
    if (!usage) return meanings;
    const { inherited } = usage;
    return [
      { ...start, source: 'tag', usage },
      ...meanings.map((each) => ({ inherited, ...each })),
    ];
  }

  #described(binding: Binding): Source | undefined {
    for (const exported of libraryExportsOf(binding, this.#syntax)) {
      if (exported.library.composers?.includes(exported.name)) return { source: 'composer' };
      if (familyOf(exported)) return { source: 'library', exported };
    }
    return undefined;
  }

  #findCode(binding: Binding, code: Scoped | undefined): Meaning[] {
    const start = { identity: binding, path: [binding], args: [] };
    // One package's code may reach a described library through another package's barrel.
    const described = code && this.#described(declared(this.#model, code.node, []));
    if (described) return [{ ...start, ...described }];
    const value = code && valueOf(this.#model, code);
    if (!value) return [{ ...start, source: 'unknown' }];
    return this.find(value, binding).map((each) => ({ ...each, path: [binding, ...each.path] }));
  }

  #findCall(call: Scoped<ts.CallExpression>, outer: Binding | undefined): Meaning[] {
    const args = spread(call.node.arguments, call.scope);
    return this.find(scoped(call.node.expression, call.scope), outer).flatMap(
      (callee): Meaning[] => {
        const below = (inner: Meaning): Meaning => ({
          ...inner,
          path: [...callee.path, ...inner.path],
          inherited: callee.inherited ?? inner.inherited,
        });
        if (callee.source === 'composer')
          return args.flatMap((each) => this.find(each, outer)).map(below);
        // A general maker of decorators is not their identity: `createParamDecorator`, `wrapWith(fn)`.
        const isMaker =
          isLibraryMaker(callee) ||
          (callee.source === 'code' && args.some(({ node }) => hasBody(node)));
        const identity = isMaker && outer && callee.path.length === 1 ? outer : callee.identity;
        if (callee.source !== 'code') return [{ ...callee, identity, args }];
        const results = resultsOf(callee.code, call).flatMap((each) => this.find(each, identity));
        // A decorator that works both bare and called also returns what it makes when bare.
        const known = results.filter((each) => each.source !== 'unknown' || each.path.length > 0);
        if (known.length === 0) return [{ source: 'unknown', identity, path: callee.path, args }];
        return known.map((each) => below(each.path.length === 0 ? { ...each, args } : each));
      },
    );
  }
}

export function isLibraryMaker(meaning: Meaning): boolean {
  return (
    meaning.source === 'library' &&
    familyOf(meaning.exported)?.makers?.includes(meaning.exported.name) === true
  );
}

function isLocal(declaration: ts.Node): boolean {
  return ts.findAncestor(declaration.parent, hasBody) !== undefined;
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
function iteratedBy(declaration: ts.Node): ts.Expression | undefined {
  const { parent } = declaration.parent;
  if (ts.isVariableDeclaration(declaration))
    return ts.isForOfStatement(parent) ? parent.expression : undefined;
  const isCallback = ts.isCallExpression(parent) && calleeName(parent).endsWith('.forEach');
  return isCallback && isAccess(parent.expression) ? parent.expression.expression : undefined;
}

/** What a function pushes onto a list of decorators that it builds up. */
function pushedTo(list: ts.ArrayLiteralExpression): ts.Expression[] {
  const owner = ts.findAncestor(list, hasBody);
  if (!owner || !ts.isVariableDeclaration(list.parent)) return [];
  const push = `${list.parent.name.getText()}.push`;
  return findAll(owner, ts.isCallExpression).flatMap((call) =>
    calleeName(call) === push ? call.arguments : [],
  );
}
