import ts from 'typescript';
import { memoize } from '../core/cache.js';
import { isSymbolKey } from '../core/keys.js';
import {
  accessedName,
  contains,
  hasModifier,
  isAccess,
  isAssignment,
  isJavaScript,
} from '../core/syntax.js';
import {
  basePropertyFor,
  baseTypeOf,
  isMapped,
  overridesDirectly,
  withBaseTypes,
} from './checker-types.js';
import { constructorIn } from './members.js';
import type { Member } from './types.js';

/**
 * Whether tsc already rejects a member for being of another kind than the one that it overrides
 * (TS2423 to TS2426, TS2610, TS2611), or for overwriting it (TS2612). Asking for the file's
 * diagnostics would check the whole file, so the compiler's conditions are restated here.
 */
export function isRejectedByCompiler(member: Member): boolean {
  const { node, isStatic, owner } = member;
  if (isStatic || !isCheckedByTsc(member) || hasSameKindAsBase(member)) return false;
  const base = basePropertyFor(member);
  if (!base?.declarations) return false;
  const isMethod = ts.isMethodDeclaration(node);
  const isAccessor = ts.isAccessor(node) || ts.isAutoAccessorPropertyDeclaration(node);
  if (base.flags & ts.SymbolFlags.Method) return isAccessor;
  // A method that several parts of an intersection share is a property, which a method may override.
  if (isMethod) return !base.declarations.every(isMethodLike) || comesFromMappedType(member);
  if (base.declarations.some(isContractOnly) || comesFromMappedType(member)) return false;
  if (isAccessor !== Boolean(base.flags & ts.SymbolFlags.Accessor)) return true;
  return owner.model.definesFields && !isSymbolKey(member.key) && isLeftWithoutValue(member);
}

/** A method over a method, an accessor over an accessor and a value over a field are all accepted. */
function hasSameKindAsBase(member: Member): boolean {
  const { node, value, overrides: base } = member;
  const isAlike = value
    ? member.kind === 'field' && base?.kind === 'field'
    : !ts.isPropertyDeclaration(node) && !ts.isParameter(node) && node.kind === base?.node.kind;
  return isAlike && overridesDirectly(member);
}

function isLeftWithoutValue({ node, kind, name, owner }: Member): boolean {
  if (kind !== 'field' || !ts.isPropertyDeclaration(node) || node.initializer) return false;
  const constructor = constructorIn(owner.node);
  const assigns = (each: ts.Node): boolean =>
    isAssignment(each) &&
    isAccess(each.left) &&
    each.left.expression.kind === ts.SyntaxKind.ThisKeyword &&
    accessedName(each.left) === name;
  return !!node.exclamationToken || !constructor || !contains(constructor, assigns);
}

/** Whether tsc reports errors in the file of a member. */
export function isCheckedByTsc({
  node,
  owner,
}: Pick<Member, 'owner'> & { readonly node: ts.Node }): boolean {
  const isOptedIn = checkDirectiveOf(node.getSourceFile());
  return isOptedIn ?? (!isJavaScript(node) || owner.model.options.checkJs === true);
}

/** `true` for `// @ts-check` and `false` for `// @ts-nocheck`, which count only above the code. */
const checkDirectiveOf = memoize(({ text }: ts.SourceFile): boolean | undefined => {
  const directive = (ts.getLeadingCommentRanges(text, 0) ?? [])
    .map(({ pos, end }) => /^\/\/\/?\s*@ts-(no)?check\b/.exec(text.slice(pos, end)))
    .findLast((match) => match !== null);
  return directive ? !directive[1] : undefined;
});

function isMethodLike(node: ts.Node): boolean {
  return ts.isMethodDeclaration(node) || ts.isMethodSignature(node);
}

function isContractOnly(node: ts.Node): boolean {
  return ts.isInterfaceDeclaration(node.parent) || hasModifier(node, ts.SyntaxKind.AbstractKeyword);
}

/** Whether the overridden property comes out of a mapped type, here or further up. */
function comesFromMappedType(member: Member): boolean {
  const property = basePropertyFor(member);
  const bases = withBaseTypes([baseTypeOf(member.owner)]);
  return (
    !!property && bases.some((type) => isMapped(type) && type.getProperties().includes(property))
  );
}
