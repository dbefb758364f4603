import type * as ts from '../core/compiler.js';
import { placeOf } from '../core/syntax.js';
import { labelOf, type Applied } from '../decorators/applied.js';
import type { Edit } from '../edits/text.js';
import type { Member } from '../hierarchy/types.js';
import type { Step } from '../construction/simulate.js';

type Data = Readonly<Record<string, string | undefined>>;

export interface Suggestion<Id extends string> {
  readonly messageId: Id;
  readonly data?: Data;
  /** Without edits, the suggestion is left out. */
  readonly edits: readonly Edit[] | undefined;
}

/** What a rule reports. `{{name}}` and `{{class}}` are filled in for every message. */
export interface Finding<Id extends string> {
  readonly messageId: Id;
  readonly data?: Data;
  /** The declaration whose name is underlined. Default: the member or the class being checked. */
  readonly at?: ts.Node | undefined;
  readonly fix?: readonly Edit[] | undefined;
  readonly suggest?: readonly Suggestion<Id>[];
}

export type Findings<Id extends string> = Finding<Id> | readonly Finding<Id>[] | undefined;

/** Where a declaration stands, as `Box (shape.ts:6)`. A built-in's typings are of no help. */
export function where({ owner, node }: Pick<Member, 'owner'> & { readonly node: ts.Node }): string {
  return owner.platform ? owner.name : `${owner.name} (${placeOf(node)})`;
}

/** Where an ancestor's construction does a step, or calls into the subclass that does. */
export function whereStep({ phase, via, calls, node: own }: Step): string {
  const entry = via.findIndex(({ owner }) => owner.depth > phase.depth);
  const node = entry === -1 ? own : calls[entry];
  return node ? where({ owner: phase, node }) : phase.name;
}

export function whereApplied({ owner, member, expression }: Applied): string {
  return where({ owner, node: member?.node ?? owner.node ?? expression });
}

export function listOf(items: Iterable<string>): string {
  const all = [...new Set(items)];
  return [all.slice(0, -1).join(', '), ...all.slice(-1)].filter(Boolean).join(' and ');
}

export function labelsOf(decorators: readonly Applied[]): string {
  return listOf(decorators.map(labelOf));
}
