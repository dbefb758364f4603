import { statementOf } from '../src/checks/hiding/require-super-call/actions.js';
import {
  droppedEntriesOf,
  skippedListLibraryOf,
} from '../src/checks/hiding/require-super-call/dropped-entries.js';
import { isNamedAsEnding } from '../src/checks/hiding/require-super-call/releases.js';
import {
  skippedSuperOf,
  type SkippedSuper,
} from '../src/checks/hiding/require-super-call/skipped-call.js';
import {
  otherSuperCallIn,
  wrongSuperOf,
} from '../src/checks/hiding/require-super-call/wrong-super.js';
import { excerpt } from '../src/core/syntax.js';
import { addTag } from '../src/edits/intent.js';
import { addSuperCall, redirectSuperCall, spreadInherited } from '../src/edits/members.js';
import { createRule } from '../src/eslint/create-rule.js';
import type { Finding } from '../src/findings/finding.js';
import { listOf, quote, superAccessOf, where } from '../src/findings/message-data.js';
import { overridesIn } from '../src/hierarchy/lookup.js';
import type { Member } from '../src/hierarchy/types.js';

const MESSAGES = {
  tagged:
    "'{{name}}' {{skips}} the method of {{base}}, which is tagged @mustCallSuper. Call '{{super}}()' on every path.",
  hook: "'{{name}}' {{skips}} the hook of {{base}}, so {{work}} does not run. Call '{{super}}()' on every path.",
  release:
    "'{{name}}' {{skips}} the method of {{base}}, so {{work}} does not run and the resource is not released. Call '{{super}}()' on every path.",
  mixin:
    "'{{name}}' {{skips}} the hook that the mixin {{base}} adds, so {{work}} does not run. Call '{{super}}()'.",
  initialization:
    "'{{name}}' {{skips}} the method of {{base}}, so {{work}} does not run, and no other method sets that member. Call '{{super}}()'.",
  wrongSuper:
    "'{{name}}' passes its parameters to '{{other}}()', so that hook runs in place of '{{name}}' of {{base}}. Did you mean '{{super}}()'?",
  list: "'{{name}}' leaves out {{entries}}, so '{{hook}}' of {{base}} misses those changes. Include the inherited entries.",
  computedList:
    "'{{name}}' replaces the list that {{library}} computes, so the attributes of reactive properties are not observed. Include '...super.{{name}}'.",
  malformed: 'Malformed @mustCallSuper: expected {{expected}}.',
  callSuper: "Call '{{super}}()'.",
  replaces: 'Tag it @replacesSuper.',
  redirect: "Call '{{super}}()' instead.",
  spread: 'Include the inherited entries.',
} as const;

type Result = Finding<keyof typeof MESSAGES>;

function checkList(member: Member): Result | undefined {
  const dropped = droppedEntriesOf(member);
  const library = skippedListLibraryOf(member);
  if (!dropped && library === undefined) return undefined;
  const suggest = [{ messageId: 'spread', edits: spreadInherited(member) }] as const;
  if (!dropped)
    return { kind: 'dropped-entries', messageId: 'computedList', data: { library }, suggest };
  const { hook, entries } = dropped;
  const quoted = listOf(entries.map((entry) => `'${entry}'`));
  return {
    kind: 'dropped-entries',
    messageId: 'list',
    data: { entries: quoted, hook: hook.name, base: where(hook) },
    suggest,
  };
}

function checkWrongSuper(member: Member): Result | undefined {
  const wrong = wrongSuperOf(member);
  return (
    wrong && {
      kind: 'wrong-super',
      messageId: 'wrongSuper',
      data: { base: where(wrong.base), other: superAccessOf(wrong.other) },
      suggest: [{ messageId: 'redirect', edits: redirectSuperCall(member, wrong.call) }],
    }
  );
}

function describeDuty({ duty, isTeardown }: SkippedSuper): Result {
  if (duty.kind === 'tag') return { kind: 'tagged-super', messageId: 'tagged' };
  if (duty.kind === 'framework')
    return {
      kind: 'framework-hook',
      messageId: 'hook',
      data: { work: `${duty.library}'s own code` },
    };
  return {
    kind: isTeardown ? 'skipped-release' : 'skipped-set-up',
    messageId: duty.kind,
    data: { work: quote(isTeardown ? duty.lost.node : statementOf(duty.lost)) },
  };
}

function checkSkippedSuper(member: Member): Result | undefined {
  const skipped = skippedSuperOf(member);
  if (!skipped) return undefined;
  const { base, duty, isPartial, isTeardown } = skipped;
  const { kind, messageId, data } = describeDuty(skipped);
  const other = isPartial ? undefined : otherSuperCallIn(member);
  const skips = isPartial
    ? 'can return without calling'
    : other
      ? `calls '${excerpt(other)}' and never`
      : 'never calls';
  const mayReplace = !isPartial && duty.kind !== 'tag';
  // If one path has the call already, a second call would run the base twice on that path.
  const edits = isPartial ? undefined : addSuperCall(member, isTeardown ? 'last' : 'first');
  return {
    kind,
    messageId,
    data: { ...data, base: where(base), skips },
    doubt:
      duty.kind === 'release' && !isNamedAsEnding(member)
        ? 'Another method may release it.'
        : undefined,
    suggest: [
      { messageId: 'callSuper', edits },
      {
        messageId: 'replaces',
        edits: mayReplace ? addTag(member.node, 'replacesSuper') : undefined,
      },
    ],
  };
}

export default createRule({
  name: 'require-super-call',
  meta: {
    type: 'problem',
    docs: {
      description: "Require an override to call `super` when the base's method must run",
      recommended: 'recommended',
      requiresTypeChecking: true,
    },
    hasSuggestions: true,
    messages: MESSAGES,
  },
  create: () => ({
    subclassesOnly: true,
    among: overridesIn,
    mixedIn: true,
    member(member) {
      const finding = checkWrongSuper(member) ?? checkSkippedSuper(member);
      if (!finding) return checkList(member);
      return { ...finding, data: { ...finding.data, super: superAccessOf(member) } };
    },
    tag: { name: 'mustCallSuper', kind: 'malformed-super-tag', messageId: 'malformed' },
  }),
});
