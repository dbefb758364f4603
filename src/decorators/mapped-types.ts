import ts from 'typescript';
import { memoize } from '../core/cache.js';
import { unwrap } from '../core/syntax.js';
import { resolveClass } from '../hierarchy/classes.js';
import { syntaxOf } from '../hierarchy/library-classes.js';
import type { ClassModel, Member } from '../hierarchy/types.js';
import { describeExport, entryOf, libraryExportsOf, libraryNamed } from '../libraries/catalogue.js';
import type { Copier } from '../libraries/description/library.js';
import { bindingOf } from '../values/bindings.js';
import { spread } from '../values/calls.js';
import type { Applied } from './applied.js';
import { slotIn } from './inference/expand.js';

/** A class that a library made by copying the decorators of others, as mapped types are. */
export interface Copy {
  readonly call: ts.CallExpression;
  readonly copier: Copier;
  readonly sources: readonly ClassModel[];
}

export const copyOf = memoize(({ model, opaque }: ClassModel): Copy | undefined => {
  if (!opaque || !ts.isCallExpression(opaque.node)) return undefined;
  const call = opaque.node;
  const copier = libraryExportsOf(bindingOf(model, unwrap(call.expression)), syntaxOf(model))
    .map(({ library, name }) => entryOf(library.copiers, name))
    .find((each) => each !== undefined);
  if (!copier) return undefined;
  const sources = spread(call.arguments, opaque.scope).flatMap(
    (each) => resolveClass(model, each) ?? [],
  );
  return { call, copier, sources };
});

/** The decorators that a copied member has, given those in effect on the originals. */
export function copiedDecorators(
  member: Member,
  { call, copier }: Copy,
  originals: readonly Applied[],
): Applied[] {
  const copied = originals.filter(({ library }) => copier.copies.includes(library ?? ''));
  const library = copier.adds && libraryNamed(copier.adds.library);
  const sibling = copied.find((each) => each.library === library?.name);
  if (!library || !sibling) return copied;
  const { name } = copier.adds;
  const description = describeExport({ library, name }, 'member');
  const id = slotIn(library.name, name);
  const slot = slotIn(library.name, description.slot ?? name);
  const added = { id, name, slot, description, aliases: [id, name], args: [], expression: call };
  return [...copied, { ...sibling, ...added, owner: member.owner, member }];
}
