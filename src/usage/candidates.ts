import { cached } from '../core/cache.js';
import * as ts from '../core/compiler.js';
import { isSymbolKey, nameIn } from '../core/keys.js';
import { MAX_USES_OF_RARE_NAME } from '../core/limits.js';
import { positionsOf } from '../core/search.js';
import {
  hasBody,
  hasModifier,
  isSuper,
  isThis,
  lastNameOf,
  parametersOf,
  plainName,
  type Access,
} from '../core/syntax.js';
import { type BareContract } from '../hierarchy/contracts.js';
import { declarationsOf, findMember, lineageOf } from '../hierarchy/lookup.js';
import { holderOf, nameOf } from '../hierarchy/members.js';
import { pledgesOf, promiseIn } from '../hierarchy/promises.js';
import type { ClassModel } from '../hierarchy/types.js';
import { membersAt } from './declarations.js';
import { usesOfMember, type AccessKind } from './occurrences.js';
import { accessesAt } from '../references/member-references.js';

/* The writes and calls that may go through a contract, found without building a type. */

/**
 * The writes or the calls of a contract's name, on anything but `this` and `super`, that pass a test.
 * They come one by one, since the first often settles the question.
 */
export function* candidatesFor(
  cls: ClassModel,
  contract: BareContract,
  use: AccessKind,
  test: (access: Access) => boolean,
): Generator<Access> {
  for (const access of accessesInReach(cls, contract, use)) {
    if (isThis(access.expression) || isSuper(access.expression)) continue;
    if (isVisible(cls, contract.node, access) && test(access) && mayBeTo(cls, contract, access))
      yield access;
  }
}

function accessesInReach(
  cls: ClassModel,
  contract: BareContract,
  use: AccessKind,
): readonly Access[] {
  const name = isSymbolKey(contract.key) ? nameOf(contract.node) : nameIn(contract.key);
  const uses = usesOfMember(cls.model, name, use);
  // Typing a receiver is the costly step, so a common name is followed only where its type is named.
  const names = uses.length > MAX_USES_OF_RARE_NAME ? typeNamesOf(cls, contract) : undefined;
  const near = names ? uses.filter(({ file }) => names.some(wordTestOf(file))) : uses;
  return accessesAt(near, name);
}

/** A protected member of an instance is for its own ancestors, for brackets and for `this: Base`. */
function isVisible(cls: ClassModel, member: ts.Node, access: Access): boolean {
  if (!hasModifier(member, ts.SyntaxKind.ProtectedKeyword) || ts.isElementAccessExpression(access))
    return true;
  const lineage = lineageOf(cls);
  const isEntitled = (node: ts.Node): boolean =>
    hasBody(node)
      ? parametersOf(node).length < node.parameters.length
      : lineage.some(({ code }) => code === node);
  return ts.findAncestor(access, isEntitled) !== undefined;
}

/**
 * Whether the annotations leave it open that an access is to a contract. A receiver that is
 * declared as any of the class's supertypes may have been narrowed to the contract's.
 */
function mayBeTo(cls: ClassModel, { key, node }: BareContract, access: Access): boolean {
  const isInherited = (member: ts.Symbol): boolean =>
    pledgesOf(cls).some(({ outline }) => outline.some((table) => table.get(key) === member)) ||
    [node, ...declarationsOf(cls.parent, key).map((each) => each.node)].some((each) =>
      member.declarations?.includes(each),
    );
  return membersAt(cls.model, access)?.some(isInherited) ?? true;
}

/** The names under which code can know a contract: that of its declarer, and those that lead there. */
function typeNamesOf(cls: ClassModel, { key, node }: BareContract): string[] {
  const clauses = pledgesOf(cls)
    .filter((pledge) => promiseIn(pledge, key)?.node === node)
    .map(({ clause }) => lastNameOf(clause));
  const parent = findMember(cls.parent, key)?.node === node ? cls.parent?.name : undefined;
  const declarer = plainName(ts.getNameOfDeclaration(holderOf(node) as ts.Declaration));
  return [declarer, parent, ...clauses].filter((name) => name !== undefined);
}

/** Tells whether a file's text has a word. */
const wordTestOf = cached((file: ts.SourceFile) => {
  const known = new Map<string, boolean>();
  return (name: string): boolean => {
    const found = known.get(name) ?? positionsOf(file, name).length > 0;
    known.set(name, found);
    return found;
  };
});
