import { remembered } from '../core/cache.js';
import * as ts from '../core/compiler.js';
import type { Key } from '../core/keys.js';
import { hasModifier, heritageOf } from '../core/syntax.js';
import { overridesIn } from './lookup.js';
import { memberIn, outlineAt, type Outline } from './outlines.js';
import type { ClassModel, Member } from './types.js';

/* What a class promises by `implements`, as far as declarations show it. Types are in contracts.ts. */

/** One type after `implements`. */
interface Pledge {
  readonly clause: ts.ExpressionWithTypeArguments;
  readonly outline: Outline;
}

/** One member of such a type. */
export interface Promised {
  readonly key: Key;
  /** Whether the checker made the member, as it does for a mapped type. */
  readonly isComputed: boolean;
  readonly node: ts.Declaration;
  readonly clause: ts.ExpressionWithTypeArguments;
}

export const ownPledgesOf = remembered(({ model, node }: ClassModel): readonly Pledge[] =>
  (node ? heritageOf(node, ts.SyntaxKind.ImplementsKeyword) : []).map((clause) => ({
    clause,
    outline: outlineAt(model, clause),
  })),
);

/** Those of a class and of its ancestors, nearest first. */
export const pledgesOf = remembered((cls: ClassModel): readonly Pledge[] => {
  const own = ownPledgesOf(cls);
  const inherited = cls.parent ? pledgesOf(cls.parent) : [];
  if (own.length === 0 || inherited.length === 0) return own.length > 0 ? own : inherited;
  const isRepeated = (each: Pledge): boolean => own.some(({ outline }) => outline === each.outline);
  return [...own, ...inherited.filter((each) => !isRepeated(each))];
});

export function promiseIn({ clause, outline }: Pledge, key: Key): Promised | undefined {
  const symbol = memberIn(outline, key);
  const node = symbol?.declarations?.[0];
  return node && { key, isComputed: (symbol.flags & ts.SymbolFlags.Transient) !== 0, node, clause };
}

export function isPlainlyReadonly({ isComputed, node }: Promised): boolean {
  return !isComputed && hasModifier(node, ts.SyntaxKind.ReadonlyKeyword);
}

/** The interface members that a member implements, each declaration once. */
export function promisesOf({ owner, key, isStatic, node }: Member): Promised[] {
  const promises: Promised[] = [];
  if (isStatic) return promises;
  pledgesOf(owner).forEach((pledge) => {
    const promise = promiseIn(pledge, key);
    if (promise && promise.node !== node && !promises.some((each) => each.node === promise.node))
      promises.push(promise);
  });
  return promises;
}

/** The members that have a contract to keep, with the base class or with an interface. */
export const boundMembersOf = remembered((cls: ClassModel): readonly Member[] => {
  const pledges = pledgesOf(cls);
  if (pledges.length === 0) return overridesIn(cls);
  const tables = pledges.flatMap(({ outline }) => outline);
  return cls.members.filter(({ key, overrides }) => overrides ?? memberIn(tables, key));
});
