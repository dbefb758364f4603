import ts from 'typescript';
import { isGlobalNamed, localReferencesTo } from '../../../core/scope.js';
import { callOf, contains, isSuper, parametersOf } from '../../../core/syntax.js';
import { accessesIn, functionsOf } from '../../../flow/member-code.js';
import {
  baseContractOf,
  interfaceContractsOf,
  signatureOf,
  type Contract,
} from '../../../hierarchy/contracts.js';
import { inheritedBy } from '../../../hierarchy/lookup.js';
import type { Member } from '../../../hierarchy/types.js';

/* Parameters that an implementation takes in another order, or does not pass on. */

export interface SwappedParameters {
  readonly contract: Contract;
  readonly first: ts.ParameterDeclaration;
  readonly second: ts.ParameterDeclaration;
}

/** Two parameters that have each other's names in the contract. Here the names are the finding. */
export function swappedParametersOf(member: Member): SwappedParameters | undefined {
  const [code] = member.isStatic ? [] : functionsOf(member);
  const own = code ? parametersOf(code) : [];
  if (own.length < 2) return undefined;
  const names = own.map(nameOfParameter);
  const declarations = [member.overrides ?? [], interfaceContractsOf(member)].flat();
  for (const declaration of declarations) {
    const theirs = parametersDeclaredBy(declaration.node).map(nameOfParameter);
    const swappedWith = (name: string | undefined, index: number): number => {
      const other = name === undefined ? -1 : theirs.indexOf(name);
      return other > index && names[other] !== undefined && names[other] === theirs[index]
        ? other
        : -1;
    };
    const index = names.findIndex((name, at) => swappedWith(name, at) !== -1);
    const [first, second] = [own[index], own[swappedWith(names[index], index)]];
    const contract = first && ('owner' in declaration ? baseContractOf(member) : declaration);
    // Of overloads, any one may have this order.
    if (contract && second && signatureOf(member.owner.model, contract))
      return { contract, first, second };
  }
  return undefined;
}

/** A leading underscore only marks a parameter as unused. */
function nameOfParameter({ name }: ts.ParameterDeclaration): string | undefined {
  return ts.isIdentifier(name) ? name.text.replace(/^_+/, '') || undefined : undefined;
}

function parametersDeclaredBy(node: ts.Node): readonly ts.ParameterDeclaration[] {
  const signature =
    ts.isPropertySignature(node) || ts.isPropertyDeclaration(node) ? node.type : node;
  return signature && ts.isFunctionLike(signature) ? parametersOf(signature) : [];
}

export interface DroppedArgument {
  readonly base: Member;
  /** The base's parameter, which its code uses. */
  readonly parameter: ts.ParameterDeclaration;
  /** The override's parameter at that position, which it never uses. */
  readonly own: ts.ParameterDeclaration | undefined;
  readonly call: ts.CallExpression;
}

/** The first argument that callers can give, the base uses, and the override keeps from `super`. */
export function droppedArgumentOf(member: Member): DroppedArgument | undefined {
  const base = member.kind === 'method' ? inheritedBy(member) : undefined;
  const [code] = functionsOf(member);
  const [baseCode] = base?.kind === 'method' ? functionsOf(base) : [];
  if (!base || !code || !baseCode || baseCode.parameters.length === 0) return undefined;
  const calls = accessesIn(member.owner.model, code, member.key)
    .filter(({ expression }) => isSuper(expression))
    .map(callOf);
  const [call] = calls;
  const index = call?.arguments.length ?? 0;
  const isAlike = (each: ts.CallExpression | undefined): boolean =>
    each?.arguments.length === index && !each.arguments.some(ts.isSpreadElement);
  const parameter = parametersOf(baseCode)[index];
  if (!call || !parameter || !calls.every(isAlike) || !isUsed(parameter)) return undefined;
  const own = parametersOf(code);
  const mayUseIt = own.some((each, at) => (at === index || !!each.dotDotDotToken) && isUsed(each));
  // An override that makes other arguments for `super` has a signature of its own in mind.
  const forwardsRest =
    own.length >= index && !contains(code, (node) => isGlobalNamed(node, 'arguments'));
  return !mayUseIt && forwardsRest && isInSignature(base, index)
    ? { base, parameter, own: own[index], call }
    : undefined;
}

/** A parameter that an override declares and never uses, while its base uses that argument. */
export function ignoredParameterOf(
  member: Member,
  base: Member,
): ts.ParameterDeclaration | undefined {
  const [own = [], inherited = []] = [member, base].map((each) =>
    functionsOf(each).flatMap(parametersOf),
  );
  return own.find((each, index) => {
    const other = inherited[index];
    return !!other && isUsed(other) && !isUsed(each);
  });
}

function isUsed(parameter: ts.ParameterDeclaration): boolean {
  return !ts.isIdentifier(parameter.name) || localReferencesTo(parameter).length > 0;
}

/** A package's code may take more arguments than its typings let callers give. */
function isInSignature({ node }: Member, index: number): boolean {
  return index < parametersDeclaredBy(node).length;
}
