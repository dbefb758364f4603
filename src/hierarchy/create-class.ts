import ts from 'typescript';
import { isPrivateKey } from '../core/keys.js';
import type { Model } from '../core/model.js';
import { plainName, rewrap } from '../core/syntax.js';
import type { ClassCode } from '../packages/class-code.js';
import { findMember } from './lookup.js';
import { memberOf } from './members.js';
import type { ClassModel, Declared, Member } from './types.js';

type Traits = Pick<
  ClassModel,
  'name' | 'node' | 'code' | 'isComplete' | 'isApplied' | 'opaque' | 'platform'
>;

/** A class's model, with each member linked to the one that it redeclares. */
export function createClass(
  model: Model,
  parent: ClassModel | undefined,
  declared: readonly Declared[],
  traits: Traits,
): ClassModel {
  const members: Member[] = [];
  const depth = parent ? parent.depth + 1 : 0;
  const owner: ClassModel = { ...traits, model, parent, depth, members };
  declared.forEach((each) => {
    const base =
      parent && !isPrivateKey(each.key) ? findMember(parent, each.key, each.isStatic) : undefined;
    members.push(memberOf(owner, each, base));
  });
  return owner;
}

/** An anonymous class is named after the variable that holds it, or the mixin that returns it. */
export function nameOfClass(node: ClassCode): string {
  if (node.name) return node.name.text;
  const holder = ts.findAncestor(rewrap(node).parent, (each) => {
    if (ts.isHeritageClause(each) || ts.isClassLike(each)) return 'quit';
    return ts.isVariableDeclaration(each) || ts.isFunctionDeclaration(each);
  });
  return (
    plainName(holder && ts.getNameOfDeclaration(holder as ts.Declaration)) ?? 'an anonymous class'
  );
}
