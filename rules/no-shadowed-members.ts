import { nearMissOf } from '../src/checks/hiding/no-near-miss-override.js';
import { hasNoFault, isReportedFault } from '../src/checks/precedence.js';
import { inheritedPrivateOf, shadowOf } from '../src/checks/shadowing/no-shadowed-members.js';
import { isPrivateKey, stringKey } from '../src/core/keys.js';
import { createRule } from '../src/eslint/create-rule.js';
import { placeOf, where } from '../src/eslint/findings.js';
import { optionsSchema } from '../src/eslint/options.js';
import { findMember, ownMember } from '../src/hierarchy/lookup.js';

export default createRule({
  name: 'no-shadowed-members',
  meta: {
    type: 'problem',
    docs: {
      description: 'Disallow redeclaring a member as second storage that inherited code never sees',
      recommended: 'recommended',
      requiresTypeChecking: true,
    },
    schema: optionsSchema({
      strict: 'Also report any repeated `#name`, and `#name` beside an inherited `name`.',
    }),
    defaultOptions: [{ strict: false }],
    messages: {
      private:
        "This '{{name}}' has no effect: {{base}} uses its own at {{use}}, and {{class}} never reads this one. Make the base's member protected, and override that.",
      split:
        "'{{name}}' has storage of its own here, while {{base}} goes on using its '{{other}}' at {{use}}. Override the accessors and hand over to 'super'.",
      static:
        "This '{{name}}' is never used: {{base}} reads its own by the class's name at {{use}}. Read it through 'this' or 'this.constructor' there.",
      derived:
        "{{class}} inherits a stale '{{other}}': {{base}} computed it from its own '{{name}}' at {{use}}. Redeclare '{{other}}' too, or make it a getter.",
      repeated:
        "'{{name}}' is separate from that of {{base}}, although it looks like an override. Rename it.",
      beside:
        "'{{name}}' is separate from the inherited member of {{base}}, so the two can disagree. Rename it, or use the inherited one.",
    },
  },
  create: ({ strict }) => ({
    subclassesOnly: true,
    among: ({ members }) =>
      members.filter(({ overrides, key }) => !!overrides || isPrivateKey(key)),
    mixedIn: true,
    member(member) {
      const shadow = shadowOf(member);
      if (shadow) {
        const { kind, base, use, other } = shadow;
        return isReportedFault(member, 'shadow')
          ? {
              messageId: kind,
              data: { base: where(base), use: placeOf(use), other: other?.name },
            }
          : undefined;
      }
      const { owner, key, name, isStatic } = member;
      if (!strict || !isPrivateKey(key) || nearMissOf(member) || !hasNoFault(member))
        return undefined;
      const namesake = inheritedPrivateOf(member);
      if (namesake) return { messageId: 'repeated', data: { base: where(namesake) } };
      // Beside an override of the public member, it is that override's storage.
      const publicKey = stringKey(name.slice(1));
      const inherited = ownMember(owner, publicKey, isStatic)
        ? undefined
        : findMember(owner.parent, publicKey, isStatic);
      return inherited && { messageId: 'beside', data: { base: where(inherited) } };
    },
  }),
});
