import {
  conflictsBetween,
  conflictsOn,
  conflictsOnClass,
  type Conflict,
} from '../src/checks/decorators/no-conflicting-decorators/conflicts.js';
import {
  misplacedInConstructor,
  misplacedInMethod,
  type Misplaced,
} from '../src/checks/decorators/no-conflicting-decorators/parameters.js';
import { revivalsIn } from '../src/checks/decorators/no-conflicting-decorators/reapplied-in-subclass.js';
import { hasNoEffect } from '../src/checks/precedence.js';
import { excerpt } from '../src/core/syntax.js';
import {
  decoratorsOn,
  inheritsDecorators,
  labelOf,
  parameterDecoratorsOn,
} from '../src/decorators/applied.js';
import { inEffectOnParameters } from '../src/decorators/in-effect.js';
import { addOptions, copyDecorators, removeDecorator } from '../src/edits/decorators.js';
import { createRule } from '../src/eslint/create-rule.js';
import { labelsOf, listOf, whereApplied, type Finding } from '../src/eslint/findings.js';
import { optionsSchema } from '../src/eslint/options.js';
import { overridesIn } from '../src/hierarchy/lookup.js';
import type { Member } from '../src/hierarchy/types.js';

const MESSAGES = {
  discards:
    "'{{name}}' loses {{dropped}} of {{base}}: {{own}} discards all inherited decorators of its kind. Repeat them.",
  dropsOptions:
    "'{{name}}' loses {{dropped}}: {{own}} replaces {{inherited}} of {{base}} as a whole. Repeat what should stay.",
  runsTwice:
    "'{{name}}' runs twice: {{inherited}} of {{base}} is inherited, and this one adds to it. Remove the repeat.",
  wrappedTwice:
    "{{own}} applies twice to '{{name}}': here, and through 'super' in {{base}}. Remove it here if once is enough.",
  throws:
    "Constructing {{class}} throws: '{{name}}' already has {{inherited}} in {{base}}, and cannot take {{own}} as well. Remove the repeat.",
  ignored:
    "{{own}} has no effect on '{{name}}'{{options}}: {{inherited}} of {{base}} wins. Change it there, or move the member out of the base.",
  staysOptional:
    "'{{name}}' is typed as required, but may be missing: {{decorator}} is inherited from {{base}} and skips its checks. Omit the member from the base, or replace that decorator.",
  buildsBase:
    "'{{name}}' is never built as a {{narrowed}}: {{inherited}} of {{base}} is inherited. Repeat the decorator with this class.",
  revived:
    "{{class}} applies {{inherited}} of {{base}} to '{{name}}' again: {{own}} replaces it in {{parent}} only, not in its subclasses. Redeclare '{{name}}' with its decorators.",
  takesParameter:
    "'{{parameter}}' gets the value of {{inherited}}, which is inherited from {{base}} by position. Give this parameter a decorator of its own, or keep the base's order.",
  needsParameter:
    "'{{name}}' still inherits {{inherited}} from {{base}}, which leaves the work to a parameter that is gone. Keep that parameter and use it.",
  remove: 'Remove {{own}}.',
  repeat: 'Repeat {{dropped}}.',
} as const;

type Result = Finding<keyof typeof MESSAGES>;

function describe(conflict: Conflict): Result {
  const { inherited } = conflict;
  const data = {
    inherited: labelOf(inherited),
    base: whereApplied(inherited),
    own: 'own' in conflict ? labelOf(conflict.own) : undefined,
  };
  switch (conflict.kind) {
    case 'discards': {
      const {
        own: { owner, member },
        dropped,
      } = conflict;
      // Where the redeclaration takes the type over, the old checks would reject every value.
      const edits =
        member && conflict.isFault
          ? copyDecorators(owner.model, dropped, member.node, decoratorsOn(member))
          : undefined;
      return {
        messageId: 'discards',
        data: { ...data, dropped: labelsOf(dropped) },
        suggest: [{ messageId: 'repeat', edits }],
      };
    }
    case 'drops-options': {
      const dropped = listOf([...conflict.options.keys()].map((name) => `'${name}'`));
      return {
        messageId: 'dropsOptions',
        data: { ...data, dropped },
        suggest: [
          {
            messageId: 'repeat',
            edits:
              conflict.own.id === inherited.id
                ? addOptions(conflict.own, conflict.options)
                : undefined,
          },
        ],
      };
    }
    case 'drops-arguments':
      return {
        messageId: 'dropsOptions',
        data: { ...data, dropped: listOf(conflict.dropped.map(({ node }) => excerpt(node))) },
      };
    case 'stays-optional':
      return { messageId: 'staysOptional', data: { ...data, decorator: `@${inherited.name}` } };
    case 'builds-base':
      return { messageId: 'buildsBase', data: { ...data, narrowed: conflict.narrowed.name } };
    default: {
      const names =
        conflict.kind === 'ignored' ? [...conflict.options.keys()].map((name) => `'${name}'`) : [];
      return {
        messageId: REMOVABLE[conflict.kind],
        data: { ...data, options: names.length > 0 ? `, ${listOf(names)} included` : '' },
        // Removing a repeat that has more arguments than the inherited one would lose those.
        suggest: [
          {
            messageId: 'remove',
            edits:
              conflict.kind === 'runs-twice' && conflict.own.args.length > inherited.args.length
                ? undefined
                : removeDecorator(conflict.own),
          },
        ],
      };
    }
  }
}

const REMOVABLE = {
  'runs-twice': 'runsTwice',
  'wrapped-twice': 'wrappedTwice',
  throws: 'throws',
  ignored: 'ignored',
  overruled: 'ignored',
} as const;

function describeMisplaced({ inherited, parameter }: Misplaced): Result {
  const data = {
    inherited: labelOf(inherited),
    base: whereApplied(inherited),
    parameter: parameter?.name.getText(),
  };
  return { messageId: parameter ? 'takesParameter' : 'needsParameter', at: parameter, data };
}

function conflictsOnParameters(member: Member): Conflict[] {
  const own = parameterDecoratorsOn(member);
  const base = own.length > 0 ? member.overrides : undefined;
  return base ? conflictsBetween(own, inEffectOnParameters(base)) : [];
}

export default createRule({
  name: 'no-conflicting-decorators',
  meta: {
    type: 'problem',
    docs: {
      description: 'Disallow a decorator that discards, doubles or contradicts an inherited one',
      recommended: 'recommended',
      requiresTypeChecking: true,
    },
    hasSuggestions: true,
    schema: optionsSchema({
      strict:
        'Also report changed arguments that drop something, and a wrapper that applies twice.',
      allow: true,
    }),
    defaultOptions: [{ allow: [], strict: false }],
    messages: MESSAGES,
  },
  create({ strict }) {
    const reported = (conflicts: Conflict[]): Result[] =>
      conflicts.filter(({ isFault }) => isFault || strict).map(describe);
    return {
      subclassesOnly: true,
      class: (cls) =>
        inheritsDecorators(cls)
          ? [
              ...reported(conflictsOnClass(cls)),
              ...misplacedInConstructor(cls).map(describeMisplaced),
              ...revivalsIn(cls).map(({ replacement, revived }): Result => ({
                messageId: 'revived',
                data: {
                  name: replacement.member?.name,
                  own: labelOf(replacement),
                  parent: whereApplied(replacement),
                  inherited: labelOf(revived),
                  base: whereApplied(revived),
                },
              })),
            ]
          : undefined,
      among: (cls) => (inheritsDecorators(cls) ? overridesIn(cls) : []),
      member(member) {
        const findings = [
          ...reported([...conflictsOn(member), ...conflictsOnParameters(member)]),
          ...misplacedInMethod(member).map(describeMisplaced),
        ];
        return findings.length > 0 && !hasNoEffect(member) ? findings : undefined;
      },
    };
  },
});
