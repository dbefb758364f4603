import type {
  ParserServicesWithTypeInformation,
  TSESLint,
  TSESTree,
} from '@typescript-eslint/utils';
import ts from 'typescript';
import { cached, cachedInModel } from '../core/cache.js';
import { modelOf, type Model } from '../core/model.js';
import { isAmbient } from '../core/syntax.js';
import { normaliseSettings } from '../decorators/settings.js';
import type { Edit } from '../edits/text.js';
import { mixedInOverridesOf } from '../faults/clashes.js';
import { classOf } from '../hierarchy/classes.js';
import { isPlainClass } from '../hierarchy/plain.js';
import type { ClassModel, Member } from '../hierarchy/types.js';
import type { Finding } from './findings.js';
import { toLocation, toOffset, underlineOf } from './locations.js';

export const MISSING_TYPES = {
  missingTypes:
    'eslint-plugin-heritage needs type information for this file. Add `languageOptions: { parser: tseslint.parser, parserOptions: { projectService: true } }` to your ESLint config.',
} as const;

type Context = Readonly<TSESLint.RuleContext<string, readonly unknown[]>>;
type Findings<Id extends string> = Finding<Id> | readonly Finding<Id>[] | undefined;

export interface Checks<Id extends string> {
  readonly class?: (cls: ClassModel) => Findings<Id>;
  readonly member?: (member: Member) => Findings<Id>;
  /** Also checks the members that mixins bring, and reports those on the applying class. */
  readonly mixedIn?: boolean;
  readonly file?: (file: ts.SourceFile) => Findings<Id>;
}

/** The rule that has told a file about its missing types, so that the others need not. */
const complainers = new WeakMap<object, string>();

/** The file as rules see it, or nothing when it has no type information. */
export function openFile<Id extends string>(context: Context): LintedFile<Id> | undefined {
  const { sourceCode, filename, id } = context;
  const services = sourceCode.parserServices;
  if (services?.program)
    return new LintedFile(context, services as ParserServicesWithTypeInformation);
  if (/\.[cm]?tsx?$/.test(filename) && (complainers.get(sourceCode) ?? id) === id) {
    complainers.set(sourceCode, id);
    context.report({ loc: { line: 1, column: 0 }, messageId: 'missingTypes' });
  }
  return undefined;
}

/** ESLint hands every file of one configuration the same settings object. */
const settingsIn = cached((settings: TSESLint.SharedConfigurationSettings) => {
  const byDirectory = new Map<string, string>();
  return (directory: string): string => {
    const normalised =
      byDirectory.get(directory) ?? normaliseSettings(settings.heritage, directory);
    byDirectory.set(directory, normalised);
    return normalised;
  };
});

const checkedClassOf = cachedInModel((model, node: ts.Node) =>
  ts.isClassLike(node) && !isPlainClass(node) && !isAmbient(node)
    ? classOf(model, node)
    : undefined,
);

/** Joins a rule to the model: hands it classes and members, and turns its findings into reports. */
export class LintedFile<Id extends string> {
  readonly model: Model;
  readonly #context: Context;
  readonly #services: ParserServicesWithTypeInformation;

  constructor(context: Context, services: ParserServicesWithTypeInformation) {
    this.#context = context;
    this.#services = services;
    this.model = modelOf(services.program, settingsIn(context.settings)(context.cwd));
  }

  check(checks: Checks<Id>): TSESLint.RuleListener {
    const onClass = (node: TSESTree.ClassDeclaration | TSESTree.ClassExpression): void => {
      const cls = checkedClassOf(this.model, this.nodeOf(node));
      if (cls) this.#checkClass(cls, checks);
    };
    const listeners: TSESLint.RuleListener = {
      ClassDeclaration: onClass,
      ClassExpression: onClass,
    };
    const { file } = checks;
    if (file) {
      listeners.Program = ({ body: [first] }) => {
        // Another parser may wrap the program node, but keeps its statements.
        const source = first && (this.nodeOf(first) as ts.Node | undefined)?.getSourceFile();
        if (source) this.report(file(source), source);
      };
    }
    return listeners;
  }

  nodeOf(node: TSESTree.Node): ts.Node {
    return this.#services.esTreeNodeToTSNodeMap.get(node);
  }

  #checkClass(cls: ClassModel, checks: Checks<Id>): void {
    const { node } = cls;
    if (!node) return;
    if (checks.class) this.report(checks.class(cls), node, cls);
    if (!checks.member) return;
    for (const member of cls.members) this.report(checks.member(member), member.node, member);
    for (const member of checks.mixedIn ? mixedInOverridesOf(cls) : []) {
      // The mixin's code serves other classes too, so no edit to it is clear.
      const findings = [checks.member(member) ?? []]
        .flat()
        .map(({ messageId, data }) => ({ messageId, data }));
      this.report(findings, node, member);
    }
  }

  report(findings: Findings<Id>, fallback: ts.Node, subject?: ClassModel | Member): void {
    if (!findings || ('length' in findings && findings.length === 0)) return;
    for (const { messageId, data, at = fallback, fix, suggest = [] } of [findings].flat()) {
      const offset = (position: number): number =>
        toOffset(this.#services, at.getSourceFile(), position);
      const toFix =
        (edits: readonly Edit[]) =>
        (fixer: TSESLint.RuleFixer): TSESLint.RuleFix[] =>
          edits.map(({ start, end, text }) =>
            fixer.replaceTextRange([offset(start), offset(end)], text),
          );
      const names = subject && {
        name: subject.name,
        class: 'owner' in subject ? subject.owner.name : subject.name,
      };
      const { pos, end } = underlineOf(at);
      this.#context.report({
        loc: toLocation(this.#context.sourceCode, offset(pos), offset(end)),
        messageId,
        data: { ...names, ...data },
        fix: fix && toFix(fix),
        suggest: suggest.flatMap((each) =>
          each.edits
            ? [
                {
                  messageId: each.messageId,
                  data: { ...names, ...data, ...each.data },
                  fix: toFix(each.edits),
                },
              ]
            : [],
        ),
      });
    }
  }
}
