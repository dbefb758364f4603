import ts from 'typescript';
import type { Applied } from '../../../decorators/applied.js';
import { libraryNamed } from '../../../decorators/catalogue.js';
import { haveSameArguments } from '../../../decorators/in-effect.js';
import { slotIn } from '../../../decorators/inference/expand.js';
import { optionsOf } from '../../../decorators/options.js';
import { typeOf } from '../../../hierarchy/checker-types.js';
import type { Member } from '../../../hierarchy/types.js';
import { evaluate } from '../../../values/evaluate.js';

/* For slots whose inherited decorators are all discarded by any new one. */

/** The inherited decorators that the new ones neither restate nor imply. */
export function discardedBy(peers: readonly Applied[], rivals: readonly Applied[]): Applied[] {
  return rivals.filter((rival) => {
    const able = peers.filter((peer) => reachesAsFar(peer, rival));
    const implies = ({ description: { implies: names } }: Applied): boolean =>
      names === 'all' || !!names?.includes(rival.name);
    const isSplit = rival.description.restatedBy?.every((name) =>
      able.some((peer) => peer.name === name),
    );
    return (
      !isSplit &&
      !able.some((peer) =>
        peer.id === rival.id ? restates(peer, rival, peers, rivals) : implies(peer),
      )
    );
  });
}

function optionsIn({ owner, args }: Applied): string[] {
  const literals = args.filter(({ node }) => ts.isObjectLiteralExpression(node));
  return [...(optionsOf(owner.model, literals)?.keys() ?? [])];
}

/** A check that is limited to some groups, or to a list's items, leaves the rest unchecked. */
function reachesAsFar(peer: Applied, rival: Applied): boolean {
  return optionsIn(peer).every(
    (name) => !peer.description.limitingOptions?.includes(name) || optionsIn(rival).includes(name),
  );
}

/** The same decorator with new arguments is a new limit, unless it runs another class or one is missing. */
function restates(
  peer: Applied,
  rival: Applied,
  peers: readonly Applied[],
  rivals: readonly Applied[],
): boolean {
  if (haveSameArguments(peer, rival)) return true;
  const namesClass = ({ owner, args: [first] }: Applied): boolean =>
    !!first && ts.isClassLike(evaluate(owner.model, first).node);
  const count = (all: readonly Applied[]): number => all.filter(({ id }) => id === rival.id).length;
  return (
    count(peers) >= count(rivals) &&
    !(namesClass(peer) && namesClass(rival) && !peer.description.implies)
  );
}

/** Whether what is dropped only checks a basic type, which the redeclaration evidently takes over. */
export function isTakenOver(
  member: Member,
  peers: readonly Applied[],
  dropped: readonly Applied[],
): boolean {
  if (!dropped.every(isBasic)) return false;
  // A check that the project made itself may well include one of the type.
  if (peers.some(({ id, library, name }) => id !== slotIn(library, name))) return true;
  const base = member.overrides;
  const [own, inherited] = [typeOf(member), base && typeOf(base)].map((type) =>
    type?.getNonNullableType(),
  );
  return !!own && !!inherited && !member.owner.model.checker.isTypeAssignableTo(inherited, own);
}

function isBasic({ library, name, args }: Applied): boolean {
  const families = libraryNamed(library ?? '')?.families ?? [];
  return (
    args.length === 0 &&
    families.some(({ member }) => member?.implies !== 'all' && member?.implies?.includes(name))
  );
}
