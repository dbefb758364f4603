import ts from 'typescript';
import { symbolKey } from '../../../core/keys.js';
import { isInProgram } from '../../../core/model.js';
import { isInside, parametersOf } from '../../../core/syntax.js';
import {
  decoratedMembersOf,
  decoratorsIn,
  decoratorsOn,
  parameterDecoratorsOn,
  type Applied,
} from '../../../decorators/applied.js';
import { isReportable } from '../../../decorators/in-effect.js';
import { instanceTypeOf } from '../../../hierarchy/checker-types.js';
import { classOf } from '../../../hierarchy/classes.js';
import { findMember, isAbstract, lineageOf } from '../../../hierarchy/lookup.js';
import type { ClassModel, Member } from '../../../hierarchy/types.js';
import { referencesToClass } from '../../../references/class-references.js';
import { helperArgumentsOf } from './changed-options.js';

/**
 * An inherited handler's parameter, as in `create(@Body() dto: T)`. The compiler emits `Object` as its
 * type, so the library never sees the class that a subclass gives for `T`.
 */
export interface ErasedType {
  readonly handler: Member;
  readonly decorator: Applied;
  readonly given: ClassModel;
  /** One of the decorators in that class which therefore do not apply. */
  readonly skipped: Applied;
}

export function erasedTypesIn(cls: ClassModel): ErasedType[] {
  if (isAbstract(cls) || decoratorsOn(cls).length === 0) return [];
  return lineageOf(cls.parent)
    .flatMap(decoratedMembersOf)
    .filter((handler) => findMember(cls, handler.key) === handler)
    .flatMap((handler) =>
      parameterDecoratorsOn(handler).flatMap((each) => erasedTypeAt(cls, handler, each) ?? []),
    );
}

function erasedTypeAt(
  cls: ClassModel,
  handler: Member,
  decorator: Applied,
): ErasedType | undefined {
  const {
    description: { feeds },
    library,
    parameter = 0,
  } = decorator;
  if (
    !feeds ||
    !isReportable(decorator) ||
    !decoratorsOn(cls).some((each) => each.library === library)
  )
    return undefined;
  const given = classGivenFor(cls, handler, parameter);
  const skipped = lineageOf(given)
    .flatMap(decoratorsIn)
    .find((each) => feeds.includes(each.library ?? ''));
  if (!given || !skipped || mayBeProcessedOtherwise(cls, decorator, given)) return undefined;
  return { handler, decorator, given, skipped };
}

/** The class that a subclass gives for a parameter whose declared type is a type parameter. */
function classGivenFor(
  cls: ClassModel,
  { node, key }: Member,
  index: number,
): ClassModel | undefined {
  const { model } = cls;
  const { checker } = model;
  const declared =
    ts.isMethodDeclaration(node) && isInProgram(model, node)
      ? parametersOf(node)[index]?.type
      : undefined;
  if (!declared || !checker.getTypeFromTypeNode(declared).isTypeParameter()) return undefined;
  const property = instanceTypeOf(cls)
    ?.getProperties()
    .find((each) => symbolKey(model, each) === key);
  const [signature] = property ? checker.getTypeOfSymbol(property).getCallSignatures() : [];
  const parameter = signature?.parameters[index];
  const given =
    parameter &&
    checker.getTypeOfSymbol(parameter).getNonNullableType().getSymbol()?.valueDeclaration;
  return given && ts.isClassLike(given) ? classOf(model, given) : undefined;
}

/**
 * Other code can do the library's work only if it gets the class as a value, as in `super(UserDto)`
 * and `new ValidationPipe({ expectedType: UserDto })`. A pipe on the parameter may also know it.
 */
function mayBeProcessedOtherwise(cls: ClassModel, decorator: Applied, given: ClassModel): boolean {
  const holders = lineageOf(cls).flatMap(({ node }) => node ?? []);
  return (
    helperArgumentsOf(decorator).length > 0 ||
    referencesToClass(given).some(
      (each) => !ts.isTypeNode(each.parent) && holders.some((holder) => isInside(each, holder)),
    )
  );
}
