import type ts from 'typescript';
import type { Step } from '../construction/phase.js';
import { labelOf, type Applied } from '../decorators/applied.js';
import type { Edit } from '../edits/text.js';
import { memberAround } from '../flow/member-code.js';
import type { ClassModel, Member } from '../hierarchy/types.js';

/** A place in a message: `src/shape.ts:6`, or with a name `Box (src/shape.ts:6)`. */
export interface Place {
  readonly name?: string;
  readonly node: ts.Node;
}

export type Data = Readonly<Record<string, string | Place | undefined>>;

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
  /** Set on a finding that only the `strict` option brings. A warning rule may take it over. */
  readonly isStrictOnly?: boolean;
  /** The line of an ancestor that starts the fault. See shared-causes.ts. */
  readonly cause?:
    { readonly owner: ClassModel; readonly node: ts.Node; readonly member: string } | undefined;
  readonly fix?: readonly Edit[] | undefined;
  readonly suggest?: readonly Suggestion<Id>[];
}

export type Findings<Id extends string> = Finding<Id> | readonly Finding<Id>[] | undefined;

/** A declaration with its class. A built-in has only its name, as its typings are of no help. */
export function where({
  owner,
  node,
}: Pick<Member, 'owner'> & { readonly node: ts.Node }): string | Place {
  return owner.platform ? owner.name : { name: owner.name, node };
}

export function placeOf(node: ts.Node): Place {
  return { node };
}

/** The line of an ancestor's constructor or initialiser that does a step, or makes the call that leads to it. */
export function whereStep(step: Step): string | Place {
  const node = startOf(step);
  return node ? where({ owner: step.phase, node }) : step.phase.name;
}

function startOf({ frames: [first], node }: Step): ts.Node | undefined {
  return first ? first.site : node;
}

/** That line as the cause of a finding, which many subclasses may share. */
export function causeIn(step: Step, { name }: Member): Finding<string>['cause'] {
  const node = startOf(step);
  return node && { owner: step.phase, node, member: name };
}

export function whereApplied({ owner, member, expression }: Applied): string | Place {
  return where({ owner, node: member?.node ?? owner.node ?? expression });
}

export function listOf(items: Iterable<string>): string {
  const all = [...new Set(items)];
  return [all.slice(0, -1).join(', '), ...all.slice(-1)].filter(Boolean).join(' and ');
}

export function labelsOf(decorators: readonly Applied[]): string {
  return listOf(decorators.map(labelOf));
}

/** A line of code, with the inherited member that it stands in: `Control.reset (form.ts:80)`. */
export function whereCode(cls: ClassModel, node: ts.Node): Place {
  const member = memberAround(cls, node);
  return member ? { name: `${member.owner.name}.${member.name}`, node } : { node };
}
