import ts from 'typescript';
import { memoize } from '../core/cache.js';
import { excerpt, hasBody, isDecorated, isJavaScript, parametersOf } from '../core/syntax.js';
import { constructorIn } from '../hierarchy/members.js';
import type { ClassModel, Member } from '../hierarchy/types.js';
import type { Syntax } from '../libraries/catalogue.js';
import type { Target } from '../libraries/description/usage-conditions.js';
import { decoratorSyntaxAt } from '../packages/build-options.js';
import { compiledDecoratorsOf } from '../packages/compiled-decorators.js';
import type { Placement } from './inference/decorator-code.js';
import { partsOf, type Part } from './inference/expand.js';

/** A decorator, or one part of a composed one, at the place where it is written. */
export interface Applied extends Part {
  /** The expression after the `@`. The parts of one decorator share it. */
  readonly expression: ts.Expression;
  readonly owner: ClassModel;
  readonly member: Member | undefined;
  readonly parameter: number | undefined;
  readonly target: Target;
}

interface Written {
  readonly expression: ts.Expression;
  /** Set where compiled code lists a factory's arguments apart from the factory. */
  readonly args?: readonly ts.Expression[];
  readonly syntax: Syntax;
  readonly parameter: number | undefined;
}

/** A decorator as messages show it: `@UseGuards(AuthGuard)`. */
export function labelOf({ expression }: Applied): string {
  // Compiled code says `(0, common_1.Get)()` for `Get()`.
  return `@${excerpt(expression).replace(/\(0, (?:[\w$]+\.)?([\w$]+)\)|\b[\w$]+_\d+\./g, '$1')}`;
}

export function decoratorNodeOf({ expression }: Applied): ts.Decorator | undefined {
  return ts.isDecorator(expression.parent) ? expression.parent : undefined;
}

const onClass = memoize((cls: ClassModel): readonly Applied[] => {
  const written: Written[] = [];
  addWritten(written, cls, cls.code);
  addWrittenOnParameters(written, cls, constructorIn(cls.code));
  return applyAll(cls, undefined, written);
});

const onMember = memoize((member: Member): readonly Applied[] => {
  const { owner, code, getter, setter, kind } = member;
  const written: Written[] = [];
  // What stands on a parameter property decorates the parameter.
  const nodes = kind === 'accessor' ? new Set([code, getter, setter]) : [code];
  for (const node of kind === 'parameter-property' ? [] : nodes) {
    addWritten(written, owner, node);
    addWrittenOnParameters(written, owner, node);
  }
  return applyAll(owner, member, written);
});

/** Whether anything in a class is decorated, which most classes answer without the checker. */
const hasDecorators = memoize(
  (cls: ClassModel): boolean => !!cls.code && (compiledIn(cls).length > 0 || isDecorated(cls.code)),
);

function mayBeDecorated({ owner, code, getter, setter }: Member): boolean {
  return (
    compiledIn(owner).length > 0 ||
    (!!code && isDecorated(code)) ||
    (!!getter && isDecorated(getter)) ||
    (!!setter && isDecorated(setter))
  );
}

/** Whether an ancestor has any decorator, or is known by its type alone and may be a copy. */
export const inheritsDecorators = memoize(
  ({ parent }: ClassModel): boolean =>
    !!parent && (!!parent.opaque || hasDecorators(parent) || inheritsDecorators(parent)),
);

/** The members that have a decorator, on themselves or on a parameter. */
export const decoratedMembersOf = memoize((cls: ClassModel): readonly Member[] =>
  hasDecorators(cls) ? cls.members.filter(mayBeDecorated) : [],
);

const compiledIn = memoize(({ code }: ClassModel) =>
  code && isJavaScript(code) ? compiledDecoratorsOf(code) : [],
);

const NONE: readonly Applied[] = [];

/** The decorators on a class or a member and on its parameters. */
export function allDecoratorsOn(site: ClassModel | Member): readonly Applied[] {
  if ('owner' in site)
    return hasDecorators(site.owner) && mayBeDecorated(site) ? onMember(site) : NONE;
  return hasDecorators(site) ? onClass(site) : NONE;
}

/** The decorators written on a class or a member, from the top down. */
export function decoratorsOn(site: ClassModel | Member): readonly Applied[] {
  const all = allDecoratorsOn(site);
  return all.length > 0 ? all.filter(({ parameter }) => parameter === undefined) : NONE;
}

/** The decorators on the parameters of a method, or of a class's constructor. */
export function parameterDecoratorsOn(site: ClassModel | Member): readonly Applied[] {
  const all = allDecoratorsOn(site);
  return all.length > 0 ? all.filter(({ parameter }) => parameter !== undefined) : NONE;
}

/** Every decorator in a class's own body. */
export const decoratorsIn = memoize((cls: ClassModel): readonly Applied[] =>
  hasDecorators(cls) ? [cls, ...decoratedMembersOf(cls)].flatMap(allDecoratorsOn) : NONE,
);

function addWritten(
  written: Written[],
  { model }: ClassModel,
  node: ts.Node | undefined,
  parameter?: number,
): void {
  for (const each of (node && ts.canHaveDecorators(node) ? node.modifiers : undefined) ?? []) {
    if (ts.isDecorator(each))
      written.push({
        expression: each.expression,
        syntax: decoratorSyntaxAt(model, each),
        parameter,
      });
  }
}

function addWrittenOnParameters(
  written: Written[],
  cls: ClassModel,
  node: ts.Node | undefined,
): void {
  if (!node || !hasBody(node)) return;
  parametersOf(node).forEach((each, index) => {
    addWritten(written, cls, each, index);
  });
}

function compiledFor(cls: ClassModel, member: Member | undefined): Written[] {
  return compiledIn(cls).filter(
    (each) => each.member === member?.name && each.isStatic === (member?.isStatic ?? false),
  );
}

function applyAll(
  owner: ClassModel,
  member: Member | undefined,
  written: readonly Written[],
): Applied[] {
  const applied: Applied[] = [];
  for (const { expression, args, syntax, parameter } of written.concat(
    compiledFor(owner, member),
  )) {
    const target = parameter === undefined ? targetOf(member) : 'parameter';
    const placement: Placement = {
      syntax,
      target,
      position: positionOf(member, parameter),
      storesValue:
        target === 'field' || (!!member && ts.isAutoAccessorPropertyDeclaration(member.node)),
      name: member?.name ?? '',
    };
    for (const part of partsOf(owner.model, expression, placement, args))
      applied.push(Object.assign(part, { expression, owner, member, parameter, target }));
  }
  return applied;
}

function positionOf(
  member: Member | undefined,
  parameter: number | undefined,
): Placement['position'] {
  if (parameter === undefined) return member ? 'member' : 'class';
  return member ? 'parameter' : 'constructorParameter';
}

function targetOf(member: Member | undefined): Target {
  if (!member) return 'class';
  if (member.kind === 'method') return 'method';
  return member.kind === 'accessor' || member.kind === 'auto-accessor' ? 'accessor' : 'field';
}

export function placeNodeOf({ member, owner, expression }: Applied): ts.Node {
  return member?.node ?? owner.node ?? expression;
}
