import ts from 'typescript';
import { contains } from '../../../core/syntax.js';
import { tagsOn } from '../../../core/tags.js';
import { isSuperAccess, reachesSuper } from '../../../effects/super-calls.js';
import { accessesIn, functionsOf, refersTo } from '../../../flow/member-code.js';
import { findMember, ownMember } from '../../../hierarchy/lookup.js';
import type { Member } from '../../../hierarchy/types.js';
import { targetOf } from './access-paths.js';
import { actionsIn } from './actions.js';

/* How an author shows that the base's method is left out on purpose. */

/** Whether an override calls `super`, and skips it only where its author has chosen to. */
export function callsSuperOnChosenPaths(member: Member): boolean {
  return reachesSuper(member) && !returnsEarlyForOwnWork(member);
}

/** Whether the class has moved the call of `super.name()` to another of its members. */
export function callsSuperElsewhere(member: Member): boolean {
  const { model, code } = member.owner;
  return !!code && !reachesSuper(member) && accessesIn(model, code, member.key).some(isSuperAccess);
}

/**
 * A guard for the override's own work that skips the base as well:
 * `if (!this.chart) return; this.chart.destroy(); super.ngOnDestroy();`
 */
function returnsEarlyForOwnWork(member: Member): boolean {
  const { owner } = member;
  const [code] = functionsOf(member);
  const statements = code && ts.isBlock(code.body) ? [...code.body.statements] : [];
  const callsSuper = (node: ts.Node): boolean =>
    accessesIn(owner.model, node, member.key).some(isSuperAccess);
  const index = statements.findIndex(callsSuper);
  const call = statements[index];
  if (!call || !ts.isExpressionStatement(call)) return false;
  const before = statements.slice(0, index);
  const guards = before
    .filter(ts.isIfStatement)
    .filter(({ thenStatement }) => contains(thenStatement, ts.isReturnStatement));
  if (guards.length === 0) return false;
  const receivers = before
    .filter(ts.isExpressionStatement)
    .flatMap((statement) => actionsIn(owner, owner, statement))
    .flatMap((action) => (action.kind === 'call' ? targetOf(action).members : []))
    .filter((key) => ownMember(owner, key) && !findMember(owner.parent, key));
  return guards.some(({ expression }) =>
    receivers.some((key) => refersTo(owner.model, expression, key)),
  );
}

/** Whether an override is tagged `@replacesSuper`. */
export function isTaggedAsReplacement({ node, code }: Member): boolean {
  return [node, code].some((each) => each && tagsOn(each, 'replacesSuper').length > 0);
}
