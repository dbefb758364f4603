import type ts from 'typescript';
import type { Edit } from '../edits/text.js';
import type { ClassModel } from '../hierarchy/types.js';
import type { EnabledRule } from './checks.js';
import type { Group } from './family.js';
import { nameOfFinding, type LocatedFinding } from './finding.js';
import type { KindName } from './kinds.js';
import { formatData, listOf, type Data } from './message-data.js';

/* Words a finding for the rule that reports it. */

/** The messages that every rule has. */
export const COMMON_MESSAGES = {
  grouped:
    '{{count}} classes, such as {{examples}}, have one problem that starts here. In {{first}}: {{finding}}',
  lowered: '{{finding}}',
  loweredEdit: '{{edit}}',
} as const;

/** Every message of a rule ends in this placeholder, which the arbiter fills. */
export const NOTE = '{{note}}';

const NAMES_SHOWN = 3;

type Text = Readonly<Record<string, string | undefined>>;

export interface Report {
  readonly rule: string;
  readonly kind: KindName;
  readonly messageId: string;
  readonly data: Text;
  readonly at: ts.Node;
  /** The places that the message names. */
  readonly related: readonly ts.Node[];
  readonly fix: readonly Edit[] | undefined;
  readonly suggest: readonly {
    readonly messageId: string;
    readonly data: Text;
    readonly edits: readonly Edit[];
  }[];
}

/** What else a report stands for. */
export interface ReportScope {
  /** The findings in the same class. */
  readonly others?: readonly LocatedFinding[];
  readonly otherClasses?: readonly ClassModel[] | undefined;
  /** Set if it stands on the cause of a group. */
  readonly onCause?: Group;
}

interface Wording extends ReportScope {
  readonly finder: EnabledRule;
  readonly reporter: EnabledRule;
  readonly isMeant: boolean;
  readonly cwd: string;
}

export function wordReport(finding: LocatedFinding, wording: Wording): Report {
  const { finder, reporter, onCause, cwd } = wording;
  const { kind, messageId, at, fix, cls, member, suggest = [] } = finding;
  const names = { name: nameOfFinding(finding), class: (member?.owner ?? cls)?.name };
  const textOf = (data: Data | undefined): Text =>
    formatData({ ...names, ...finding.data, ...data, note: '' }, cwd);
  const note = noteOn(finding, wording);
  const report: Report = {
    rule: reporter.name,
    kind,
    messageId,
    data: { ...textOf(undefined), note },
    at,
    related: Object.values(finding.data ?? {}).flatMap((each) =>
      typeof each === 'object' ? each.node : [],
    ),
    fix,
    suggest: suggest.flatMap(({ edits, ...each }) =>
      edits ? { messageId: each.messageId, data: textOf(each.data), edits } : [],
    ),
  };
  const placed = onCause ? movedToCause(report, onCause, wording) : report;
  return reporter === finder ? placed : handedOver(placed, finder);
}

function noteOn(
  { doubt }: LocatedFinding,
  { others = [], otherClasses = [], isMeant }: Wording,
): string {
  const sentences = [
    others.length > 0 &&
      `The same holds for ${someOf(others.map((each) => `'${nameOfFinding(each) ?? ''}'`))}.`,
    otherClasses.length > 0 && `It is also in ${someOf(otherClasses.map(({ name }) => name))}.`,
    doubt,
    isMeant && 'Most classes of this family do the same, so it may be meant.',
  ];
  return sentences.map((each) => (each ? ` ${each}` : '')).join('');
}

/** `A, B, C and 4 more` */
function someOf(names: readonly string[]): string {
  const rest = names.length - NAMES_SHOWN;
  return listOf(rest > 0 ? [...names.slice(0, NAMES_SHOWN), `${String(rest)} more`] : names);
}

function movedToCause(
  report: Report,
  { cause, classes, findings }: Group,
  { finder, cwd }: Wording,
): Report {
  const members = new Set(findings.map((each) => `'${each.cause?.shared?.name ?? ''}'`));
  const data = {
    count: String(classes.length),
    examples: listOf(
      classes
        .map(({ name }) => name)
        .sort()
        .slice(0, NAMES_SHOWN),
    ),
    members: listOf([...members].slice(0, NAMES_SHOWN)),
    first: { name: classes[0]?.name ?? '', node: report.at },
    finding: messageOf(finder, { ...report, data: { ...report.data, note: '' } }),
    note: report.data.note,
  };
  return {
    ...report,
    messageId: cause.shared?.messageId ?? 'grouped',
    data: formatData(data, cwd),
    at: cause.node,
    related: findings.slice(0, NAMES_SHOWN).map(({ at }) => at),
    suggest: [],
  };
}

/** A warning rule does not have the messages of the rule that made the finding. */
function handedOver(report: Report, finder: EnabledRule): Report {
  return {
    ...report,
    messageId: 'lowered',
    data: { finding: messageOf(finder, report), note: '' },
    suggest: report.suggest.map((each) => ({
      messageId: 'loweredEdit',
      data: { edit: messageOf(finder, each), note: '' },
      edits: each.edits,
    })),
  };
}

function messageOf(
  { messages }: EnabledRule,
  { messageId, data }: Pick<Report, 'messageId' | 'data'>,
): string {
  const template = messages[messageId] ?? '';
  return template.replace(
    /\{\{(\w+)\}\}/g,
    (placeholder, name: string) => data[name] ?? placeholder,
  );
}
