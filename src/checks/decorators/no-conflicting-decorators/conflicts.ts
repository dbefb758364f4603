import { isTypeFlagSet, unionConstituents } from 'ts-api-utils';
import ts from 'typescript';
import { ownValueOf } from '../../../construction/stored-values.js';
import { hasBody, returnsOf, unwrap } from '../../../core/syntax.js';
import { decoratorsOn, type Applied } from '../../../decorators/applied.js';
import { entryOf } from '../../../decorators/catalogue.js';
import {
  haveSameArguments,
  inEffectOnClass,
  inheritedOn,
  isReportable,
  sharesSlot,
  survives,
} from '../../../decorators/in-effect.js';
import { slotIn } from '../../../decorators/inference/expand.js';
import { optionsOf } from '../../../decorators/options.js';
import { typeOf } from '../../../hierarchy/checker-types.js';
import { classOf } from '../../../hierarchy/classes.js';
import { lineageOf } from '../../../hierarchy/lookup.js';
import type { ClassModel, Member } from '../../../hierarchy/types.js';
import { fingerprint } from '../../../values/equivalence.js';
import { evaluate, scoped, type Scoped } from '../../../values/evaluate.js';
import { literalOf } from '../../../values/literals.js';
import { discardedBy, isTakenOver } from './dropped-validators.js';

/** How a subclass's decorator, or its redeclaration, collides with an inherited decorator. */
export type Conflict = { readonly inherited: Applied; readonly isFault: boolean } & (
  | {
      readonly kind: 'runs-twice' | 'throws' | 'overruled' | 'wrapped-twice';
      readonly own: Applied;
    }
  | { readonly kind: 'discards'; readonly own: Applied; readonly dropped: readonly Applied[] }
  | {
      readonly kind: 'drops-options' | 'ignored';
      readonly own: Applied;
      readonly options: ReadonlyMap<string, Scoped>;
    }
  | { readonly kind: 'drops-arguments'; readonly own: Applied; readonly dropped: readonly Scoped[] }
  | { readonly kind: 'stays-optional' }
  | { readonly kind: 'builds-base'; readonly narrowed: ClassModel }
);

export function conflictsOn(member: Member): Conflict[] {
  const inherited = inheritedOn(member).filter(isReportable);
  if (inherited.length === 0) return [];
  const own = decoratorsOn(member).filter(isReportable);
  // Another decorator of the library may build the value in its own way.
  const opposes = (each: Applied, other: Applied): boolean =>
    sharesSlot(each, other) ||
    (each.description.claims === 'type' &&
      other.library === each.library &&
      other.args.some(({ node }) => hasBody(node)));
  const unopposed = inherited.filter((each) => !own.some((other) => opposes(each, other)));
  return [
    ...conflictsBetween(own, inherited, member),
    ...unopposed.flatMap((each) => contradiction(each, member) ?? []),
  ];
}

export function conflictsOnClass(cls: ClassModel): Conflict[] {
  const inherited = cls.parent ? inEffectOnClass(cls.parent) : [];
  return inherited.length > 0
    ? conflictsBetween(decoratorsOn(cls).filter(isReportable), inherited)
    : [];
}

export function conflictsBetween(
  own: readonly Applied[],
  inherited: readonly Applied[],
  member?: Member,
): Conflict[] {
  return own.flatMap((each, index): Conflict[] => {
    const winner = inherited.find((other) => overrules(other, each));
    if (winner) return [{ kind: 'overruled', own: each, inherited: winner, isFault: true }];
    const rivals = inherited.filter((other) => sharesSlot(each, other));
    const peers = own.filter((other) => sharesSlot(each, other));
    // What a slot loses as a whole is told once, at its first decorator.
    const isFirst = own.findIndex((other) => sharesSlot(each, other)) === index;
    const conflict =
      each.description.repeat === 'discards'
        ? isFirst && discarded(peers, rivals)
        : repeated(each, peers, rivals, member);
    return conflict ? [conflict] : [];
  });
}

function overrules({ description, library, args }: Applied, own: Applied): boolean {
  // Arguments limit a decorator to some directions or groups, where the other may still count.
  return (
    !!description.overrules &&
    args.length === 0 &&
    own.slot === slotIn(library, description.overrules)
  );
}

function discarded(peers: readonly Applied[], rivals: readonly Applied[]): Conflict | undefined {
  // The check that is new is the one to name.
  const own = peers.find(({ id }) => !rivals.some((rival) => rival.id === id)) ?? peers[0];
  const dropped = discardedBy(peers, rivals);
  const [inherited] = dropped;
  if (!own?.member || !inherited) return undefined;
  return {
    kind: 'discards',
    own,
    inherited,
    dropped,
    isFault: !isTakenOver(own.member, peers, dropped),
  };
}

function repeated(
  own: Applied,
  peers: readonly Applied[],
  rivals: readonly Applied[],
  member?: Member,
): Conflict | undefined {
  const [inherited] = rivals;
  if (!inherited) return undefined;
  const { repeat, effect, slotKey } = own.description;
  if (repeat === 'throws') return { kind: 'throws', own, inherited, isFault: true };
  if (repeat === 'ignored') return ignored(own, inherited);
  const same = rivals.find((rival) => rival.id === own.id);
  if (!same) return repeat === 'replaces' ? droppedOptions(own, inherited) : undefined;
  if (repeat === 'runs-twice') {
    const twin = rivals.find(
      (rival) => rival.id === own.id && (!!slotKey || haveSameArguments(own, rival)),
    );
    return twin && { kind: 'runs-twice', own, inherited: twin, isFault: !isIdempotent(own) };
  }
  if (effect === 'wraps' && member && survives(same, member)) {
    // Libraries' own wrappers are made to nest.
    return own.library
      ? undefined
      : { kind: 'wrapped-twice', own, inherited: same, isFault: false };
  }
  return repeat === 'replaces' || effect === 'marks'
    ? (droppedOptions(own, same) ?? droppedArguments(own, peers, same))
    : undefined;
}

/** A function that only trims, cases or converts its value changes nothing the second time. */
function isIdempotent({ owner, args: [first] }: Applied): boolean {
  const code = first && evaluate(owner.model, first).node;
  const results = code && hasBody(code) ? returnsOf(code) : [];
  const isStable = (expression: ts.Expression): boolean => {
    const node = unwrap(expression);
    if (ts.isConditionalExpression(node))
      return isStable(node.whenTrue) && isStable(node.whenFalse);
    if (!ts.isCallOrNewExpression(node)) return /^(\w+\.value|\w+)$/.test(node.getText());
    const callee = unwrap(node.expression);
    if (ts.isPropertyAccessExpression(callee))
      return (
        /^(trim|toLowerCase|toUpperCase)$/.test(callee.name.text) && isStable(callee.expression)
      );
    const value = node.arguments?.[0];
    return (
      /^(Number|String|Boolean|Date|parseInt|parseFloat)$/.test(callee.getText()) &&
      !!value &&
      isStable(value)
    );
  };
  return results.length > 0 && results.every(isStable);
}

function optionsIn({ owner, args, description }: Applied): Map<string, Scoped> | undefined {
  return optionsOf(owner.model, args, description.shorthand);
}

function isDefault({ owner, description }: Applied, name: string, value: Scoped): boolean {
  const fallback = entryOf(description.defaults, name);
  const literal = literalOf(owner.model, value);
  const isUsual = entryOf(description.usualValues, name)?.some(
    (text) => text === literal || text === value.node.getText(),
  );
  return isUsual === true || (fallback !== undefined && literal === fallback);
}

function droppedOptions(own: Applied, inherited: Applied): Conflict | undefined {
  const given = optionsIn(own);
  if (!given) return undefined;
  const options = new Map(
    [...(optionsIn(inherited) ?? [])].filter(
      ([name, value]) => !given.has(name) && !isDefault(inherited, name, value),
    ),
  );
  const vital = new Map(
    [...options].filter(([name]) => own.description.vitalOptions?.includes(name)),
  );
  if (options.size === 0) return undefined;
  return {
    kind: 'drops-options',
    own,
    inherited,
    options: vital.size > 0 ? vital : options,
    isFault: vital.size > 0,
  };
}

function droppedArguments(
  own: Applied,
  peers: readonly Applied[],
  inherited: Applied,
): Conflict | undefined {
  const { model } = own.owner;
  const kept = new Set(peers.flatMap(({ args }) => args.map((each) => fingerprint(model, each))));
  // A changed literal is a new setting. What can be dropped is a guard, a pipe or the like.
  const dropped = inherited.args.filter(
    (each) =>
      literalOf(model, each) === undefined &&
      !ts.isObjectLiteralExpression(each.node) &&
      !hasBody(each.node) &&
      !kept.has(fingerprint(model, each)),
  );
  return dropped.length > 0
    ? { kind: 'drops-arguments', own, inherited, dropped, isFault: false }
    : undefined;
}

function ignored(own: Applied, inherited: Applied): Conflict | undefined {
  const { model } = own.owner;
  const theirs = optionsIn(inherited);
  const given = theirs && optionsIn(own);
  if (!theirs || !given) return undefined;
  const differs = ([name, value]: readonly [string, Scoped]): boolean => {
    if (own.description.honouredOptions?.includes(name) && (literalOf(model, value) ?? true))
      return false;
    const other = theirs.get(name);
    if (other) return fingerprint(model, other) !== fingerprint(model, value);
    return !isDefault(own, name, value);
  };
  const options = new Map([...given].filter(differs));
  return options.size > 0 || own.id !== inherited.id
    ? { kind: 'ignored', own, inherited, options, isFault: true }
    : undefined;
}

/** An inherited decorator that claims what the redeclared type denies. */
function contradiction(inherited: Applied, member: Member): Conflict | undefined {
  const { claims } = inherited.description;
  const type = claims === 'optional' || claims === 'type' ? typeOf(member) : undefined;
  if (!type) return undefined;
  if (claims === 'type') return narrowedClass(inherited, member, type);
  const base = member.overrides;
  const wasOptional =
    base?.owner.opaque !== undefined || (!!base && isOptional(base, typeOf(base)));
  const isRequired = !isOptional(member, type) && member.kind !== 'accessor' && !ownValueOf(member);
  return wasOptional && isRequired
    ? { kind: 'stays-optional', inherited, isFault: true }
    : undefined;
}

function isOptional({ node }: Member, type: ts.Type | undefined): boolean {
  if (ts.isPropertyDeclaration(node) && node.questionToken) return true;
  const mayBeMissing: ts.TypeFlags =
    ts.TypeFlags.Undefined | ts.TypeFlags.Null | ts.TypeFlags.Any | ts.TypeFlags.Unknown;
  return !type || unionConstituents(type).some((each) => isTypeFlagSet(each, mayBeMissing));
}

function narrowedClass(inherited: Applied, member: Member, type: ts.Type): Conflict | undefined {
  const { model } = member.owner;
  // A second argument picks the class by a discriminator.
  const [factory, ...others] = inherited.args.map((each) => evaluate(model, each));
  const [result] =
    factory && hasBody(factory.node) && others.length === 0 ? returnsOf(factory.node) : [];
  const built = result && evaluate(model, scoped(result, factory?.scope)).node;
  const value = type.getNonNullableType();
  const declaration = (value.getNumberIndexType() ?? value).getSymbol()?.valueDeclaration;
  if (!built || !declaration || !ts.isClassLike(declaration)) return undefined;
  const narrowed = classOf(model, declaration);
  const isNarrower = lineageOf(narrowed.parent).some(
    ({ node, code }) => built === node || built === code,
  );
  return isNarrower ? { kind: 'builds-base', inherited, narrowed, isFault: true } : undefined;
}
