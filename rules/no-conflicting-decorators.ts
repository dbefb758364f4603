import type { Conflict } from '../src/checks/decorators/no-conflicting-decorators/conflict.js';
import {
  conflictsOn,
  conflictsOnClass,
} from '../src/checks/decorators/no-conflicting-decorators/conflicts.js';
import {
  erasedTypesIn,
  type ErasedType,
} from '../src/checks/decorators/no-conflicting-decorators/erased-types.js';
import {
  conflictingEntriesIn,
  overwriterOf,
  type ListedMember,
} from '../src/checks/decorators/no-conflicting-decorators/listed-members.js';
import {
  misplacedInConstructor,
  misplacedInMethod,
  type Misplaced,
} from '../src/checks/decorators/no-conflicting-decorators/parameters.js';
import {
  reappliedIn,
  type Reapplied,
} from '../src/checks/decorators/no-conflicting-decorators/reapplied-in-subclass.js';
import {
  repeatedListenersIn,
  type RepeatedListener,
} from '../src/checks/decorators/no-conflicting-decorators/repeated-listeners.js';
import {
  replacedMethodsIn,
  type ReplacedMethod,
} from '../src/checks/decorators/no-conflicting-decorators/replaced-methods.js';
import {
  shadowingRoutesIn,
  type ShadowingRoute,
} from '../src/checks/decorators/no-conflicting-decorators/shadowed-routes.js';
import { excerpt } from '../src/core/syntax.js';
import {
  decoratorsOn,
  inheritsDecorators,
  labelOf,
  type Applied,
} from '../src/decorators/applied.js';
import { addMethodCall, declareAbove, removeListItem } from '../src/edits/conflicts.js';
import { addOptions, copyDecorators, removeDecorator } from '../src/edits/decorators.js';
import { createRule } from '../src/eslint/create-rule.js';
import { causeInClass, causeInDecorator } from '../src/findings/causes.js';
import type { Finding } from '../src/findings/finding.js';
import type { KindName } from '../src/findings/kinds.js';
import { labelsOf, listOf, where, whereApplied, type Data } from '../src/findings/message-data.js';
import { overridesIn } from '../src/hierarchy/lookup.js';
import type { ClassModel, Member } from '../src/hierarchy/types.js';

const MESSAGES = {
  discards:
    "{{own}} discards the validators that '{{name}}' inherits from {{base}}, so the value is no longer checked by {{dropped}}. Repeat what should stay.",
  dropsOptions:
    "{{own}} replaces {{inherited}} of {{base}} with all its arguments, so '{{name}}' loses {{dropped}}. Repeat what should stay.",
  runsTwice:
    "'{{name}}' already inherits {{inherited}} from {{base}}, so repeating it makes it run twice. Remove the repeat.",
  runsBaseTwice:
    "{{inherited}} of {{base}} still runs the base's '{{name}}', so calling it through 'super' runs it twice. Remove that call.",
  listensTwice:
    "{{class}} already inherits a listener that runs {{handler}} on '{{event}}' from {{base}}, so repeating it makes it run twice. Remove the repeat.",
  erasedType:
    "{{class}} inherits '{{method}}' from {{base}}, whose {{inherited}} parameter is typed by a type parameter. At run time that is Object, so the decorators of {{given}}, such as {{skipped}}, are skipped. Override the method with the type {{given}} and all its decorators.",
  wrappedTwice:
    "{{own}} wraps '{{name}}' here and again in {{base}}, which 'super' calls. Remove it here if once is enough.",
  throws:
    "'{{name}}' already inherits {{inherited}} from {{base}}, so {{own}} throws at run time. Remove the repeat.",
  duplicate:
    "'{{name}}' already inherits {{inherited}} from {{base}}, so {{own}} adds a second one of the same name and the schema cannot be created. Remove it, or give it another name.",
  ignored:
    "{{subject}} on '{{name}}' is ignored, because {{inherited}} of {{base}} takes precedence. Change the base class, or move the member out of it.",
  staysOptional:
    "'{{name}}' is typed as required but inherits {{decorator}} from {{base}}, so a missing value passes validation. Omit the member from the base class, or replace that decorator.",
  buildsBase:
    "'{{name}}' is typed as {{narrowed}} but inherits {{inherited}} from {{base}}, so it is never built as that class. Repeat the decorator with {{narrowed}}.",
  revived:
    "{{own}} in {{parent}} replaces {{inherited}} of {{base}} only for that class, so {{class}} applies both to '{{name}}'. Redeclare '{{name}}' with its decorators.",
  takesParameter:
    "'{{parameter}}' inherits {{inherited}} from {{base}} by position, so it gets that value. Give it a decorator of its own, or keep the order of the base class.",
  sharesParameter:
    "{{own}} does not replace {{inherited}}, which '{{parameter}}' inherits from {{base}} by position, so both apply to each request. Rename the method, or keep the order of the base class.",
  needsParameter:
    "'{{name}}' inherits {{inherited}} from {{base}} but leaves out that parameter, so the request is never answered. Keep the parameter and use it.",
  shadowsRoute:
    "{{own}} on '{{name}}' is registered before {{shadowed}} of {{base}}, so it takes those requests. Declare {{handlers}} above '{{name}}' in this class.",
  replacesMethod:
    "A class has only one {{own}}, so '{{name}}' replaces '{{method}}' of {{base}}, which is no longer called. Call it from '{{name}}', or override it.",
  overwritesSignal:
    "{{own}} makes '{{name}}' of {{base}} a plain input, so a binding replaces the signal and calling it throws. Remove it: the input is inherited.",
  remove: 'Remove {{own}}.',
  repeat: 'Repeat {{dropped}}.',
  declareRoutes: 'Declare {{handlers}} above this method.',
  callMethod: "Call '{{method}}' first.",
} as const;

type Result = Finding<keyof typeof MESSAGES>;

const KIND_OF_CONFLICT: Readonly<Record<Conflict['kind'], KindName>> = {
  discards: 'discarded-validators',
  dropsOptions: 'dropped-options',
  dropsArguments: 'dropped-options',
  runsTwice: 'repeated-decorator',
  runsBaseTwice: 'repeated-decorator',
  wrappedTwice: 'repeated-decorator',
  throws: 'repeated-decorator',
  duplicate: 'repeated-decorator',
  ignored: 'ignored-decorator',
  staysOptional: 'contradicted-type',
  buildsBase: 'contradicted-type',
};

function quotedList(names: Iterable<string>): string {
  return listOf([...names].map((name) => `'${name}'`));
}

function inheritedData(inherited: Applied): Data {
  return { inherited: labelOf(inherited), base: whereApplied(inherited) };
}

function describeConflict(conflict: Conflict): Result {
  const { inherited } = conflict;
  const own = 'own' in conflict ? labelOf(conflict.own) : undefined;
  const result = (
    messageId: Result['messageId'],
    data: Data,
    suggest: Result['suggest'] = [],
  ): Result => ({
    kind: conflict.isFault ? KIND_OF_CONFLICT[conflict.kind] : 'harmless-conflict',
    messageId,
    data: { ...inheritedData(inherited), own, ...data },
    cause: causeInDecorator(inherited, inherited.member),
    suggest,
  });
  switch (conflict.kind) {
    case 'discards': {
      const { owner, member } = conflict.own;
      const edits =
        member && conflict.isRepeatable
          ? copyDecorators(owner.model, conflict.dropped, member.node, decoratorsOn(member))
          : undefined;
      const doubt =
        conflict.isFault && conflict.mayBeStricter
          ? 'The new check may be the stricter one.'
          : undefined;
      return {
        ...result('discards', { dropped: labelsOf(conflict.dropped) }, [
          { messageId: 'repeat', edits },
        ]),
        doubt,
      };
    }
    case 'dropsOptions': {
      const edits =
        conflict.own.id === inherited.id ? addOptions(conflict.own, conflict.options) : undefined;
      return result('dropsOptions', { dropped: quotedList(conflict.options.keys()) }, [
        { messageId: 'repeat', edits },
      ]);
    }
    case 'dropsArguments':
      return result('dropsOptions', {
        dropped: listOf(conflict.dropped.map(({ node }) => excerpt(node))),
      });
    case 'runsBaseTwice':
      return result('runsBaseTwice', {});
    case 'staysOptional':
      return {
        ...result('staysOptional', { decorator: `@${inherited.name}` }),
        doubt:
          conflict.isFault && conflict.isConverted
            ? 'Its conversion may give it a value.'
            : undefined,
      };
    case 'buildsBase':
      return result('buildsBase', { narrowed: conflict.narrowed.name });
    default: {
      const { kind, options = [], isRemovable } = conflict;
      const subject = options.length > 0 ? `The setting of ${quotedList(options)}` : own;
      const edits = isRemovable ? removeDecorator(conflict.own) : undefined;
      return result(kind, { subject }, [{ messageId: 'remove', edits }]);
    }
  }
}

function describeMisplaced(misplaced: Misplaced): Result {
  const { kind, inherited, parameter } = misplaced;
  const own = 'own' in misplaced ? labelOf(misplaced.own) : undefined;
  const data = {
    ...inheritedData(inherited),
    own,
    parameter: parameter && excerpt(parameter.name),
  };
  return {
    kind: 'misplaced-parameter',
    messageId: kind,
    at: parameter,
    cause: causeInDecorator(inherited),
    data,
  };
}

function describeReapplied({ replacement, inherited }: Reapplied): Result {
  const data = {
    name: replacement.member?.name,
    own: labelOf(replacement),
    parent: whereApplied(replacement),
  };
  return {
    kind: 'reapplied-validator',
    messageId: 'revived',
    cause: causeInDecorator(replacement),
    data: { ...inheritedData(inherited), ...data },
  };
}

function describeRoute({ route: { handler, decorator }, shadowed }: ShadowingRoute): Result {
  const handlers = [...new Set(shadowed.map((each) => each.handler))];
  const [first = handler] = handlers;
  return {
    kind: 'shadowed-route',
    messageId: 'shadowsRoute',
    at: handler.node,
    data: {
      name: handler.name,
      own: labelOf(decorator),
      shadowed: labelsOf(shadowed.map((each) => each.decorator)),
      handlers: quotedList(handlers.map(({ name }) => name)),
      base: where(first),
    },
    suggest: [{ messageId: 'declareRoutes', edits: declareAbove(handler, handlers) }],
  };
}

function describeReplaced({ own, method, replaced }: ReplacedMethod): Result {
  return {
    kind: 'replaced-method',
    messageId: 'replacesMethod',
    cause: causeInClass(replaced),
    at: method.node,
    data: { name: method.name, own: labelOf(own), method: replaced.name, base: where(replaced) },
    suggest: [{ messageId: 'callMethod', edits: addMethodCall(method, replaced) }],
  };
}

function describeEntry(cls: ClassModel, { entry, member, isPlain, dropped }: ListedMember): Result {
  const data = { name: member.name, own: `the entry ${excerpt(entry)}`, base: where(member) };
  const edits = isPlain ? removeListItem(entry, cls) : undefined;
  const lost = dropped && {
    ...inheritedData(dropped.inherited),
    dropped: quotedList(dropped.options),
  };
  return {
    kind: dropped ? 'dropped-options' : 'repeated-decorator',
    cause: causeInClass(member),
    messageId: dropped ? 'dropsOptions' : 'overwritesSignal',
    data: { ...data, ...lost, own: `Listing ${excerpt(entry)}` },
    suggest: [{ messageId: 'remove', data, edits }],
  };
}

function describeListener({ own, inherited }: RepeatedListener): Result {
  const { event, handler, decorator, entry } = own;
  return {
    kind: 'repeated-decorator',
    messageId: 'listensTwice',
    at: decorator.member?.node,
    cause: causeInDecorator(inherited.decorator),
    data: { event, handler, own: labelOf(decorator), base: whereApplied(inherited.decorator) },
    suggest: [{ messageId: 'remove', edits: entry ? undefined : removeDecorator(decorator) }],
  };
}

function describeErased({ handler, decorator, given, skipped }: ErasedType): Result {
  return {
    kind: 'erased-type',
    messageId: 'erasedType',
    cause: causeInDecorator(decorator),
    data: {
      ...inheritedData(decorator),
      method: handler.name,
      given: given.name,
      skipped: labelOf(skipped),
    },
  };
}

function describeOverwriter(member: Member): Result[] {
  const own = overwriterOf(member);
  if (!own || !member.overrides) return [];
  const data = { own: labelOf(own), base: where(member.overrides) };
  const suggest = [{ messageId: 'remove', edits: removeDecorator(own) }] as const;
  return [{ kind: 'repeated-decorator', messageId: 'overwritesSignal', data, suggest }];
}

export default createRule({
  name: 'no-conflicting-decorators',
  meta: {
    type: 'problem',
    docs: {
      description: 'Disallow a decorator that discards, repeats or contradicts an inherited one',
      recommended: 'recommended',
      requiresTypeChecking: true,
    },
    hasSuggestions: true,
    messages: MESSAGES,
  },
  strict: 'Also report conflicts that are harmless or may be meant.',
  create({ strict }) {
    const reported = (conflicts: Conflict[]): Result[] =>
      conflicts.filter(({ isFault }) => isFault || strict).map(describeConflict);
    return {
      subclassesOnly: true,
      class: (cls) => [
        ...conflictingEntriesIn(cls).map((each) => describeEntry(cls, each)),
        ...(inheritsDecorators(cls)
          ? [
              ...reported(conflictsOnClass(cls)),
              ...misplacedInConstructor(cls).map(describeMisplaced),
              ...reappliedIn(cls).map(describeReapplied),
              ...shadowingRoutesIn(cls).map(describeRoute),
              ...replacedMethodsIn(cls).map(describeReplaced),
              ...repeatedListenersIn(cls).map(describeListener),
              ...erasedTypesIn(cls).map(describeErased),
            ]
          : []),
      ],
      among: overridesIn,
      member: (member) => [
        ...describeOverwriter(member),
        ...reported(conflictsOn(member)),
        ...misplacedInMethod(member).map(describeMisplaced),
      ],
    };
  },
});
