import { worstOf } from '../src/checks/decorators/losses.js';
import {
  missedOptInsOf,
  missingOnClass,
} from '../src/checks/decorators/require-inherited-decorators/on-class.js';
import {
  missingOnMember,
  skipsAccessor,
  unwrappedWritesOf,
} from '../src/checks/decorators/require-inherited-decorators/on-member.js';
import { missingOnParameters } from '../src/checks/decorators/require-inherited-decorators/on-parameters.js';
import { inheritsDecorators } from '../src/decorators/applied.js';
import { addOptIn } from '../src/edits/decorators.js';
import { createRule } from '../src/eslint/create-rule.js';
import { causeInDecorator } from '../src/findings/causes.js';
import type { Finding } from '../src/findings/finding.js';
import { labelsOf, listOf, whereApplied } from '../src/findings/message-data.js';
import { findingFor } from '../src/findings/missing-decorators.js';
import { overridesIn } from '../src/hierarchy/lookup.js';
import type { ClassModel, Member } from '../src/hierarchy/types.js';

const MESSAGES = {
  wraps:
    "'{{name}}' overrides {{base}} and runs outside {{decorators}}{{consequence}}. {{remedy}}, or call 'super'.",
  assumed:
    "'{{name}}' overrides {{base}} but is missing {{decorators}}, whose code cannot be read and may wrap the function. Repeat the decorator, call 'super', or describe it in settings.heritage.decorators.",
  lost: "'{{name}}' overrides {{base}} but is missing {{decorators}}{{consequence}}. {{remedy}}.",
  accessor:
    "'{{name}}' overrides {{base}} with an accessor that {{decorators}} does not wrap{{consequence}}. Call {{alternative}}() in the setter.",
  writes:
    "'{{name}}' overrides {{base}} and changes state outside its {{decorators}}, which ends when the 'super' call returns{{consequence}}. Repeat the decorator.",
  parameter:
    "'{{parameter}}' is passed to the constructor of {{base}} but is missing {{decorators}}{{consequence}}. Repeat the decorator.",
  class:
    '{{class}} extends {{base}} but is missing {{decorators}}{{consequence}}. Decorate this class too.',
  optIn:
    '{{class}} does not inherit {{decorators}} for {{members}} from {{base}}{{consequence}}. {{remedy}}.',
  dropped:
    "'{{name}}' does not repeat {{decorators}} of {{base}}, which is not known to be inherited. Repeat the decorator if it should apply here.",
  repeat: 'Repeat {{decorators}}.',
  addOptIn: 'Add @{{optIn}}().',
} as const;

type Result = Finding<keyof typeof MESSAGES>;

const DROPPED = ['any-dropped-decorator', 'dropped'] as const;

function checkMember(member: Member): Result | undefined {
  const { owner, node, name } = member;
  const missing = missingOnMember(member);
  const unwrapped = missing?.tier === 'error' ? undefined : unwrappedWritesOf(member);
  const writes = unwrapped && worstOf([{ decorator: unwrapped, tier: 'error' }], node, name);
  if (writes) return findingFor(['lost-decorator', 'writes'], writes, owner);
  if (!missing) return undefined;
  const { description, source, target } = missing.first;
  const isWrapper = description.effect === 'wraps';
  if (missing.tier !== 'error')
    return findingFor(
      isWrapper && source === 'assumed' ? ['any-dropped-decorator', 'assumed'] : DROPPED,
      missing,
      owner,
    );
  if (skipsAccessor(missing.first, member)) {
    const alternative = description.alternatives?.[0];
    return {
      ...findingFor(['lost-decorator', 'accessor'], missing, owner, { alternative }),
      suggest: [],
    };
  }
  const remedy =
    target === 'method' && member.kind !== 'method'
      ? 'Make it a method, and repeat the decorator'
      : 'Repeat the decorator';
  return findingFor(['lost-decorator', isWrapper ? 'wraps' : 'lost'], missing, owner, { remedy });
}

function checkOptIns(cls: ClassModel): Result | undefined {
  const missed = missedOptInsOf(cls);
  const [first] = missed;
  if (!first) return undefined;
  const optIn = addOptIn(cls, first);
  const { consequence } = first.description;
  return {
    kind: 'missing-opt-in',
    messageId: 'optIn',
    cause: causeInDecorator(first),
    data: {
      decorators: labelsOf(missed),
      members: listOf(
        missed.map(({ member }) => (member ? `'${member.name}'` : 'the constructor')),
      ),
      base: whereApplied(first),
      consequence: consequence ? `, so ${consequence}` : '',
      optIn: optIn?.name,
      remedy: optIn ? `Add @${optIn.name}()` : 'Opt in to the decorators of its base classes',
    },
    suggest: [{ messageId: 'addOptIn', edits: optIn?.edits }],
  };
}

function checkClass(cls: ClassModel): Result[] {
  const optIns = checkOptIns(cls);
  if (optIns) return [optIns];
  const missing = missingOnClass(cls);
  // A class that is not registered at all has that one fault, whatever its parameters lack.
  if (missing?.tier === 'error')
    return [findingFor(['lost-class-decorator', 'class'], missing, cls)];
  const onParameters = missingOnParameters(cls).map((each) =>
    findingFor(
      each.tier === 'error' ? ['lost-parameter-decorator', 'parameter'] : DROPPED,
      each,
      cls,
      {
        parameter: each.name,
      },
    ),
  );
  return missing ? [findingFor(DROPPED, missing, cls), ...onParameters] : onParameters;
}

export default createRule({
  name: 'require-inherited-decorators',
  meta: {
    type: 'problem',
    docs: {
      description:
        "Require repeating a base's decorator that a subclass needs and does not inherit",
      recommended: 'recommended',
      requiresTypeChecking: true,
    },
    hasSuggestions: true,
    messages: MESSAGES,
  },
  strict: 'Also report every dropped decorator that is not known to be inherited.',
  create: () => ({
    subclassesOnly: true,
    among: (cls) => (inheritsDecorators(cls) ? overridesIn(cls) : []),
    mixedIn: true,
    class: (cls) => (inheritsDecorators(cls) ? checkClass(cls) : undefined),
    member: checkMember,
  }),
});
