import * as ts from '../src/core/compiler.js';
import { placeOf } from '../src/core/syntax.js';
import { createRule, strictSchema } from '../src/eslint/create-rule.js';
import { listOf, where, type Finding } from '../src/eslint/findings.js';
import { clashesIn, unrelatedContractsOf } from '../src/checks/shadowing/no-ambiguous-members/mixin-collisions.js';
import { collapsesIn, collapsesThrough, type Collapse } from '../src/checks/shadowing/no-ambiguous-members/never-intersections.js';
import { brokenNarrowingOf, causeOf } from '../src/checks/shadowing/no-unsafe-narrowing/evidence.js';
import { isCause, isSound } from '../src/checks/precedence.js';
import { interfaceContractsOf } from '../src/hierarchy/contracts.js';
import { boundMembersOf } from '../src/hierarchy/promises.js';

function describeCollapse({ name, types }: Collapse): Finding<'never'> {
  return { messageId: 'never', data: { name, types: listOf(types) } };
}

export default createRule({
  name: 'no-ambiguous-members',
  meta: {
    type: 'problem',
    docs: {
      description: 'Disallow one name that unrelated mixins, parents or interfaces each supply',
      recommended: 'recommended',
      requiresTypeChecking: true,
    },
    schema: strictSchema('Also report one member that serves unrelated interfaces.'),
    defaultOptions: [{ strict: false }],
    messages: {
      mixin:
        "{{outer}} and {{inner}} both supply '{{name}}' to {{class}}, and only one takes effect. Rename one, chain them through 'super', or override it here.",
      copied:
        "{{inner}} and {{outer}} both supply '{{name}}' to {{class}}, and only the last one copied is kept. Rename one, or leave it out of the copy and define it here.",
      never:
        "'{{name}}' has the type 'never', which passes for anything: the parts of this intersection make it {{types}}. Omit it from one of them.",
      writable:
        "The write through {{contract}} at {{write}} can put something other than {{type}} into '{{name}}', which also serves {{others}}. Give each interface a member of its own, or widen the type.",
      shared:
        "'{{name}}' serves {{contracts}}, which are unrelated and may mean different things by it. Derive them from one interface, or rename one member.",
    },
  },
  create: ({ strict }) => ({
    class: (cls) =>
      clashesIn(cls).map(({ kind, outer, inner }) => ({
        messageId: kind,
        data: { name: outer.name, outer: where(outer), inner: where(inner) },
      })),
    among: boundMembersOf,
    member(member) {
      const broken = brokenNarrowingOf(member);
      if (broken && causeOf(member, broken) === 'ambiguous' && isCause(member, 'narrowing')) {
        const { contract, evidence, accepted } = broken;
        const others = interfaceContractsOf(member).filter(({ node }) => node !== contract.node);
        const type = member.owner.model.checker.typeToString(accepted);
        return {
          messageId: 'writable',
          data: {
            contract: contract.name,
            write: placeOf(evidence),
            type,
            others: listOf(others.map(({ name }) => name)),
          },
        };
      }
      const contracts = strict ? unrelatedContractsOf(member) : [];
      if (contracts.length === 0 || !isSound(member)) return undefined;
      return {
        messageId: 'shared',
        data: { contracts: listOf(contracts.map(({ name }) => name)) },
      };
    },
    type: (model, node) =>
      (ts.isIntersectionTypeNode(node)
        ? collapsesIn(model, node)
        : collapsesThrough(model, node)
      ).map(describeCollapse),
  }),
});
