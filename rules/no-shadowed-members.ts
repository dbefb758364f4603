import { inheritedPrivateOf, shadowOf } from '../src/checks/shadowing/no-shadowed-members.js';
import { isPrivateKey, stringKey } from '../src/core/keys.js';
import { createRule } from '../src/eslint/create-rule.js';
import { causeInMember } from '../src/findings/causes.js';
import { placeOf, where } from '../src/findings/message-data.js';
import { findMember, ownMember } from '../src/hierarchy/lookup.js';

export default createRule({
  name: 'no-shadowed-members',
  meta: {
    type: 'problem',
    docs: {
      description: 'Disallow a redeclared member that inherited code never sees',
      recommended: 'recommended',
      requiresTypeChecking: true,
    },
    messages: {
      private:
        "This '{{name}}' is a second private member, and nothing reads it: {{base}} reads its own at {{use}}. Make the base's member protected, and override that.",
      split:
        "'{{name}}' keeps its value in storage of its own, but {{base}} still uses '{{other}}' at {{use}}, so the two disagree. Read and write the value through 'super'.",
      static:
        "This static '{{name}}' is never used, because {{base}} reads its own through the class name at {{use}}. Read it through 'this' or 'this.constructor' there.",
      derived:
        "{{base}} computed '{{other}}' from its own '{{name}}' at {{use}}, so {{class}} inherits a value that ignores this one. Redeclare '{{other}}' too, or make it a getter.",
      repeated:
        "'{{name}}' does not override the one in {{base}}: each class has its own, and sees only that. Rename it.",
      beside:
        "'{{name}}' does not override the member of {{base}} with the same name, so the two can hold different values. Rename it, or use the inherited member.",
    },
  },
  strict: 'Also report any repeated `#name`, and `#name` beside an inherited `name`.',
  create: ({ strict }) => ({
    subclassesOnly: true,
    among: ({ members }) =>
      members.filter(({ overrides, key }) => !!overrides || isPrivateKey(key)),
    mixedIn: true,
    member(member) {
      const shadow = shadowOf(member);
      if (shadow) {
        const { kind, base, use, other } = shadow;
        return {
          kind: member.isStatic ? 'unused-static' : 'second-storage',
          messageId: kind,
          cause: causeInMember(base),
          data: { base: where(base), use: placeOf(use), other: other?.name },
        };
      }
      const { owner, key, name, isStatic } = member;
      if (!strict || !isPrivateKey(key)) return undefined;
      const repeated = inheritedPrivateOf(member);
      if (repeated)
        return {
          kind: 'similar-private-name',
          messageId: 'repeated',
          data: { base: where(repeated) },
        };
      // Beside an override of the public member, it is that override's storage.
      const publicKey = stringKey(name.slice(1));
      const inherited = ownMember(owner, publicKey, isStatic)
        ? undefined
        : findMember(owner.parent, publicKey, isStatic);
      return (
        inherited && {
          kind: 'similar-private-name',
          messageId: 'beside',
          data: { base: where(inherited) },
        }
      );
    },
  }),
});
