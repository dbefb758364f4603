import path from 'node:path';
import type ts from 'typescript';
import type { Model } from '../core/model.js';
import { baseTypeOf, withBaseTypes } from '../hierarchy/checker-types.js';
import { implementedTypesOf, interfaceContractsOf } from '../hierarchy/contracts.js';
import { declarationsOf, lineageOf } from '../hierarchy/lookup.js';
import type { ClassModel, Member } from '../hierarchy/types.js';
import { packageOf } from '../packages/manifest.js';
import type { LocatedFinding } from './finding.js';
import type { KindName } from './kinds.js';

/**
 * A kind of finding, or the shape of typescript-eslint's `TypeOrValueSpecifier`. A name is `member`,
 * `Base` or `Base.member`.
 */
export type Specifier =
  | string
  | { readonly from: 'file'; readonly name: Names; readonly path?: string }
  | { readonly from: 'lib'; readonly name: Names }
  | { readonly from: 'package'; readonly name: Names; readonly package: string }
  | { readonly kind: KindName };

type Names = string | readonly string[];

/** A name by which a finding can be allowed, with the declaration that has the name. */
interface Candidate {
  readonly name: string;
  readonly node: ts.Node | undefined;
}

export function isKindAllowed({ kind }: LocatedFinding, allow: readonly Specifier[]): boolean {
  return allow.some((each) => typeof each === 'object' && 'kind' in each && each.kind === kind);
}

export function isNameAllowed(
  { cls, member }: LocatedFinding,
  allow: readonly Specifier[],
  cwd: string,
): boolean {
  if (!cls || allow.length === 0) return false;
  const candidates = [...basesOf(cls), ...(member ? declarationsBehind(member) : [])];
  return allow.some((specifier) =>
    candidates.some((each) => matches(cls.model, specifier, each, cwd)),
  );
}

/** The classes and interfaces that a class extends or implements, at any distance. */
function basesOf(cls: ClassModel): Candidate[] {
  const types = withBaseTypes([
    baseTypeOf(cls),
    ...implementedTypesOf(cls).map(({ type }) => type),
  ]);
  const symbols = types.flatMap((type) => type.getSymbol() ?? []);
  return [
    ...lineageOf(cls.parent).filter(({ node }) => node),
    ...symbols.map(({ name, declarations }) => ({ name, node: declarations?.[0] })),
  ];
}

function declarationsBehind(member: Member): Candidate[] {
  const inClasses = declarationsOf(member.owner, member.key, member.isStatic);
  return [
    ...inClasses.map(({ owner, node }) => ({ name: owner.name, node })),
    ...interfaceContractsOf(member).map(({ type, name, node }) => ({
      name: type.getSymbol()?.name ?? name,
      node,
    })),
  ].flatMap(({ name, node }) => [
    { name: member.name, node },
    { name: `${name}.${member.name}`, node },
  ]);
}

function matches(
  model: Model,
  specifier: Specifier,
  { name, node }: Candidate,
  cwd: string,
): boolean {
  if (typeof specifier === 'string') return specifier === name;
  if (!node || 'kind' in specifier || ![specifier.name].flat().includes(name)) return false;
  const file = node.getSourceFile();
  const isLibrary = model.program.isSourceFileDefaultLibrary(file);
  switch (specifier.from) {
    case 'lib':
      return isLibrary;
    case 'package':
      return [specifier.package, `@types/${specifier.package}`].includes(
        packageOf(model, node)?.name ?? '',
      );
    case 'file':
      return specifier.path === undefined
        ? !isLibrary && !file.fileName.includes('/node_modules/')
        : path.resolve(cwd, specifier.path) === path.resolve(file.fileName);
  }
}
