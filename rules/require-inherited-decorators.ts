import {
  classLossesOf,
  missedOptInsOf,
} from '../src/checks/decorators/require-inherited-decorators/on-class.js';
import {
  lossesOf,
  parameterLossesOf,
  unwrappedWritesOf,
  type Loss,
} from '../src/checks/decorators/require-inherited-decorators/on-member.js';
import { hasNoEffect } from '../src/checks/precedence.js';
import {
  decoratorsOn,
  inheritsDecorators,
  labelOf,
  type Applied,
} from '../src/decorators/applied.js';
import { hasOptedIn, inheritedOn } from '../src/decorators/in-effect.js';
import { isNamedBy, requirementsFor } from '../src/decorators/requirements.js';
import { addOptIn, copyClassDecorator, copyDecorators } from '../src/edits/decorators.js';
import { createRule } from '../src/eslint/create-rule.js';
import { labelsOf, listOf, whereApplied, type Data, type Finding } from '../src/eslint/findings.js';
import { optionsSchema } from '../src/eslint/options.js';
import { overridesIn } from '../src/hierarchy/lookup.js';
import type { ClassModel, Member } from '../src/hierarchy/types.js';

const MESSAGES = {
  wraps:
    "'{{name}}' runs without {{decorators}}{{consequence}}: that wraps only the function of {{base}}. Repeat the decorator, or call 'super'.",
  assumed:
    "'{{name}}' runs without {{decorators}}, which is assumed to wrap the function of {{base}}. Repeat it, call 'super', or describe it in settings.heritage.decorators.",
  lost: "'{{name}}' is without {{decorators}}{{consequence}}: that stays with the overridden member of {{base}}. {{remedy}}.",
  writes:
    "'{{name}}' also writes outside {{decorators}}{{consequence}}: that ends when the method of {{base}} returns. Repeat the decorator.",
  parameter:
    "'{{parameter}}' is without {{decorators}}{{consequence}}: an own constructor does not inherit that from {{base}}. Repeat the decorator.",
  class:
    '{{class}} is without {{decorators}}{{consequence}}: that applies to {{base}} alone. Decorate this class too.',
  optIn:
    '{{class}} does not inherit {{decorators}} on {{members}} from {{base}}{{consequence}}. {{remedy}}.',
  dropped:
    "'{{name}}' does without {{decorators}} of {{base}}, which is not known to be inherited. Repeat the decorator if it should apply.",
  repeat: 'Repeat {{decorators}}.',
  addOptIn: 'Add @{{optIn}}().',
} as const;

type Result = Finding<keyof typeof MESSAGES>;

function describe(decorators: readonly Applied[], first: Applied): Data {
  const { consequence } = first.description;
  return {
    decorators: labelsOf(decorators),
    base: whereApplied(first),
    consequence: consequence ? `, so ${consequence}` : '',
  };
}

/** The faults if there are any, and otherwise in `strict` the harmless losses. */
function reported<Each extends Loss>(losses: readonly Each[], strict: boolean): readonly Each[] {
  const faults = losses.filter(({ isFault }) => isFault);
  return faults.length > 0 || !strict ? faults : losses;
}

/** What a tag asks for is left to require-implemented-decorators, which can fix it. */
function unrequired(losses: readonly Loss[], site: ClassModel | Member): Loss[] {
  return losses.filter(
    ({ decorator }) => !requirementsFor(site).some((each) => isNamedBy(each, decorator)),
  );
}

function checkMember(member: Member, strict: boolean): Result | undefined {
  if (inheritedOn(member).length === 0) return undefined;
  const losses = reported(unrequired(lossesOf(member), member), strict);
  const unwrapped = losses[0]?.isFault ? undefined : unwrappedWritesOf(member);
  const decorators = unwrapped ? [unwrapped] : losses.map(({ decorator }) => decorator);
  const [first] = decorators;
  if (!first || hasNoEffect(member)) return undefined;
  const { source, description } = first;
  const kind = source === 'assumed' ? 'assumed' : description.effect === 'wraps' ? 'wraps' : 'lost';
  // A decorator made for a method does not compile on a field, and the other way round.
  const fits = first.member?.kind === member.kind;
  return {
    isStrictOnly: !unwrapped && !losses[0]?.isFault,
    messageId: unwrapped ? 'writes' : losses[0]?.isFault ? kind : 'dropped',
    data: {
      ...describe(decorators, first),
      remedy:
        first.target === 'method' && !fits
          ? 'Make it a method, and repeat the decorator'
          : 'Repeat the decorator',
    },
    suggest: [
      {
        messageId: 'repeat',
        edits: fits
          ? copyDecorators(member.owner.model, decorators, member.node, decoratorsOn(member))
          : undefined,
      },
    ],
  };
}

function checkClass(cls: ClassModel, strict: boolean): Result | undefined {
  const missed = missedOptInsOf(cls);
  if (missed[0]) {
    const optIn = addOptIn(cls, missed[0]);
    const members = listOf(
      missed.map(({ member }) => (member ? `'${member.name}'` : 'the constructor')),
    );
    return {
      messageId: 'optIn',
      data: {
        ...describe(missed, missed[0]),
        members,
        optIn: optIn?.name,
        remedy: optIn ? `Add @${optIn.name}()` : 'Opt in to the decorators of its ancestors',
      },
      suggest: [{ messageId: 'addOptIn', edits: optIn?.edits }],
    };
  }
  const losses = reported(unrequired(classLossesOf(cls), cls), strict);
  const [first] = losses;
  if (!first) return undefined;
  const decorators = first.isFault ? [first.decorator] : losses.map(({ decorator }) => decorator);
  return {
    messageId: first.isFault ? 'class' : 'dropped',
    data: describe(decorators, first.decorator),
    suggest: [
      {
        messageId: 'repeat',
        data: { decorators: labelOf(first.decorator) },
        edits: copyClassDecorator(cls, first.decorator),
      },
    ],
  };
}

function checkParameters(cls: ClassModel, strict: boolean): Result[] {
  const all = parameterLossesOf(cls, (decorator) => hasOptedIn(cls, decorator));
  return [...new Set(all.map(({ parameter }) => parameter))].flatMap((parameter): Result[] => {
    const onIt = all.filter((each) => each.parameter === parameter);
    const [first] = reported(onIt, strict);
    if (!first) return [];
    // What qualifies a token, such as a name, has to come along with it.
    const decorators = onIt.map(({ decorator }) => decorator);
    const name = parameter.name.getText();
    return [
      {
        messageId: first.isFault ? 'parameter' : 'dropped',
        at: parameter,
        data: { ...describe(decorators, first.decorator), name, parameter: name },
        suggest: [
          { messageId: 'repeat', edits: copyDecorators(cls.model, decorators, parameter, []) },
        ],
      },
    ];
  });
}

export default createRule({
  name: 'require-inherited-decorators',
  meta: {
    type: 'problem',
    docs: {
      description: "Require repeating a base's decorator where a subclass would lose its effect",
      recommended: 'recommended',
      requiresTypeChecking: true,
    },
    hasSuggestions: true,
    schema: optionsSchema({
      strict: 'Also report every dropped decorator that is not known to be inherited.',
      allow: true,
    }),
    defaultOptions: [{ allow: [], strict: false }],
    messages: MESSAGES,
  },
  create: ({ strict }) => ({
    subclassesOnly: true,
    among: (cls) => (inheritsDecorators(cls) ? overridesIn(cls) : []),
    mixedIn: true,
    class(cls) {
      if (!inheritsDecorators(cls)) return undefined;
      const whole = checkClass(cls, strict);
      // A class that is not registered at all has that one fault, whatever its parameters lack.
      if (whole && whole.messageId !== 'dropped') return whole;
      return [...(whole ? [whole] : []), ...checkParameters(cls, strict)];
    },
    member: (member) => checkMember(member, strict),
  }),
});
