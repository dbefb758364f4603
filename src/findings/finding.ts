import type ts from 'typescript';
import type { Edit } from '../edits/text.js';
import type { ClassModel, Member } from '../hierarchy/types.js';
import type { Cause } from './causes.js';
import type { KindName } from './kinds.js';
import type { Data } from './message-data.js';

export interface Suggestion<Id extends string> {
  readonly messageId: Id;
  readonly data?: Data;
  /** Without edits, the suggestion is left out. */
  readonly edits: readonly Edit[] | undefined;
}

/** What a rule finds. `{{name}}` and `{{class}}` are filled in for every message. */
export interface Finding<Id extends string> {
  readonly kind: KindName;
  readonly messageId: Id;
  readonly data?: Data;
  /** The declaration whose name is underlined. Default: the member or the class being checked. */
  readonly at?: ts.Node | undefined;
  /** Default, for a member: the one that it overrides or implements. */
  readonly cause?: Cause | undefined;
  /** A sentence that names a step which was assumed. The finding then drops a tier. */
  readonly doubt?: string | undefined;
  readonly fix?: readonly Edit[] | undefined;
  readonly suggest?: readonly Suggestion<Id>[];
}

export type Findings<Id extends string> = Finding<Id> | readonly Finding<Id>[] | undefined;

/** A finding with the declaration that it underlines, and the class or member that it is about. */
export interface LocatedFinding extends Finding<string> {
  readonly at: ts.Node;
  /** The class that was checked. A finding on a type or a tag has none. */
  readonly cls?: ClassModel;
  readonly member?: Member | undefined;
}

/** What `{{name}}` stands for. */
export function nameOfFinding({ data, member, cls }: LocatedFinding): string | undefined {
  return typeof data?.name === 'string' ? data.name : (member ?? cls)?.name;
}
