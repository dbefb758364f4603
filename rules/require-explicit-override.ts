import { implicitlyShadowedBy } from '../src/checks/shadowing/no-implicit-shadowing.js';
import { sharedStateOf } from '../src/checks/shadowing/no-implicit-shadowing/shared-state.js';
import { markAsOverride } from '../src/edits/intent.js';
import { createRule } from '../src/eslint/create-rule.js';
import { where } from '../src/findings/message-data.js';
import { overridesIn } from '../src/hierarchy/lookup.js';
import { unmarkedDeclarationsOf } from '../src/hierarchy/override-marks.js';

export default createRule({
  name: 'require-explicit-override',
  meta: {
    type: 'suggestion',
    docs: {
      description: 'Require `override` on a member that redeclares an inherited one',
      recommended: 'strict',
      requiresTypeChecking: true,
    },
    fixable: 'code',
    hasSuggestions: true,
    messages: {
      missing:
        "'{{name}}' overrides the member of {{base}} but is not marked as an override. Add 'override'.",
      mark: "Add 'override'.",
    },
  },
  create: () => ({
    subclassesOnly: true,
    among: (cls) => (cls.model.options.noImplicitOverride ? [] : overridesIn(cls)),
    member(member) {
      const base = member.overrides;
      if (!base || unmarkedDeclarationsOf(member).length === 0) return undefined;
      const edits = markAsOverride(member);
      // `override` would approve a collision, so there it is only a suggestion.
      const mayCollide = !!implicitlyShadowedBy(member) && !!sharedStateOf(member);
      return {
        kind: 'missing-override',
        messageId: 'missing',
        data: { base: where(base) },
        ...(mayCollide ? { suggest: [{ messageId: 'mark', edits }] } : { fix: edits }),
      };
    },
  }),
});
