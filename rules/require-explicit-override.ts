import ts from 'typescript';
import { hasNoFault } from '../src/checks/precedence.js';
import { hasModifier, isJavaScript } from '../src/core/syntax.js';
import { addModifier } from '../src/edits/modifiers.js';
import { createRule } from '../src/eslint/create-rule.js';
import { where } from '../src/eslint/findings.js';
import { basePropertyFor, propertyFor } from '../src/hierarchy/checker-types.js';
import { overridesIn } from '../src/hierarchy/lookup.js';

function lacksOverride(node: ts.Node): boolean {
  // `declare` and `override` cannot stand together.
  return (
    !hasModifier(node, ts.SyntaxKind.OverrideKeyword) &&
    !hasModifier(node, ts.SyntaxKind.DeclareKeyword)
  );
}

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
    schema: [],
    messages: {
      missing: "'{{name}}' redeclares the member of {{base}} without saying so. Add 'override'.",
    },
  },
  create: () => ({
    subclassesOnly: true,
    among: (cls) => (cls.model.options.noImplicitOverride ? [] : overridesIn(cls)),
    member(member) {
      const base = member.overrides;
      // Like tsc, the rule asks nothing of a member that implements an abstract one.
      if (
        !base ||
        (base.kind === 'abstract' && member.kind !== 'abstract') ||
        isJavaScript(member.node)
      )
        return undefined;
      const declarations = propertyFor(member)?.declarations?.filter(
        (each) => !ts.isInterfaceDeclaration(each.parent),
      );
      const unmarked = declarations?.filter(lacksOverride) ?? [];
      // The modifier compiles only where tsc sees the inherited member too.
      if (unmarked.length === 0 || !basePropertyFor(member) || !hasNoFault(member))
        return undefined;
      return {
        messageId: 'missing',
        data: { base: where(base) },
        fix: unmarked.map((each) => addModifier(each, 'override')),
      };
    },
  }),
});
