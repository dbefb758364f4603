import { parseArgs } from 'node:util';
import { ConfigCommentParser } from '@eslint/plugin-kit';
import type { Linter } from 'eslint';
import plugin from '../rules/index.js';
import { UsageError } from './usage-error.js';

/** The plugin's configs that turn rules on. */
const PRESETS = new Map(
  Object.entries<Linter.Config>(plugin.configs).filter(([, { rules = {} }]) =>
    Object.values(rules).some((entry) => entry !== 'off'),
  ),
);
const PRESET_NAMES = [...PRESETS.keys()].join(', ');

export const HELP = `Usage: heritage [options] [paths]

Finds inheritance bugs in a TypeScript or JavaScript project, with the project's tsconfig files.
A path is a file, a folder or a tsconfig file. The default is the current folder.

Files:
      --changed [ref]           Only what differs from a git ref, and the classes that depend on it
                                (default: the uncommitted changes)
      --ignore-pattern <glob>   Leave out the files that match. Can be repeated
      --fix                     Apply the automatic fixes

Rules:
      --preset <name>           ${PRESET_NAMES} (default: recommended)
  -c, --config <file>           Use this file instead of heritage.config.js or heritage.config.mjs
      --rule <entry>            Set a rule, as in 'heritage/no-hiding-field: off'. Can be repeated
      --explain <rule>          Print the rule's page

Baseline:
      --suppress-all            Record today's errors, so that only new ones fail
      --prune-suppressions      Remove the recorded errors that no longer occur
      --pass-on-unpruned-suppressions
                                Do not fail when a recorded error no longer occurs
      --suppressions-location <file>
                                The baseline's file (default: eslint-suppressions.json)

Output:
  -f, --format <name>           stylish (default), github, sarif, json or any ESLint formatter
      --quiet                   Report errors only
      --max-warnings <n>        Fail when there are more than n warnings (default: -1, no limit)
  -h, --help                    Show this help
  -v, --version                 Show the version

Exit code: 0 without errors, 1 with errors or too many warnings, 2 when it could not check.`;

const OPTIONS = {
  changed: { type: 'string' },
  'ignore-pattern': { type: 'string', multiple: true },
  fix: { type: 'boolean', default: false },
  preset: { type: 'string', default: 'recommended' },
  config: { type: 'string', short: 'c' },
  rule: { type: 'string', multiple: true },
  explain: { type: 'string' },
  'suppress-all': { type: 'boolean', default: false },
  'prune-suppressions': { type: 'boolean', default: false },
  'pass-on-unpruned-suppressions': { type: 'boolean', default: false },
  'suppressions-location': { type: 'string' },
  format: { type: 'string', short: 'f', default: 'stylish' },
  quiet: { type: 'boolean', default: false },
  'max-warnings': { type: 'string' },
  help: { type: 'boolean', short: 'h', default: false },
  version: { type: 'boolean', short: 'v', default: false },
} as const;

export interface Arguments {
  readonly paths: readonly string[];
  /** The git ref of `--changed`. */
  readonly changedSince: string | undefined;
  readonly ignorePatterns: readonly string[];
  readonly fix: boolean;
  readonly preset: Linter.Config;
  readonly configFile: string | undefined;
  /** The entries of all `--rule` options, not yet validated. */
  readonly rules: Readonly<Record<string, unknown>>;
  readonly explain: string | undefined;
  readonly suppressAll: boolean;
  readonly pruneSuppressions: boolean;
  readonly passOnUnpruned: boolean;
  readonly suppressionsFile: string | undefined;
  readonly format: string;
  readonly quiet: boolean;
  readonly maxWarnings: number;
  readonly help: boolean;
  readonly version: boolean;
}

export function parseArguments(args: readonly string[]): Arguments {
  const { values, positionals } = parse(args);
  const { fix, explain, format, quiet, help, version } = values;
  if (values['suppress-all'] && values['prune-suppressions'])
    throw new UsageError('--suppress-all and --prune-suppressions cannot be used together.');
  return {
    ...{ fix, explain, format, quiet, help, version },
    paths: positionals.length > 0 ? positionals : ['.'],
    changedSince: values.changed,
    ignorePatterns: values['ignore-pattern'] ?? [],
    preset: presetNamed(values.preset),
    configFile: values.config,
    rules: Object.fromEntries((values.rule ?? []).flatMap(parseRules)),
    suppressAll: values['suppress-all'],
    pruneSuppressions: values['prune-suppressions'],
    passOnUnpruned: values['pass-on-unpruned-suppressions'],
    suppressionsFile: values['suppressions-location'],
    maxWarnings: parseLimit(values['max-warnings']),
  };
}

function parse(args: readonly string[]) {
  try {
    return parseArgs({ args: withExplicitValues(args), options: OPTIONS, allowPositionals: true });
  } catch (error) {
    // Node's message goes on for several sentences, about positionals that begin with a dash.
    const problem = (error as Error).message.replace(/\.\s.*/s, '');
    throw new UsageError(`${problem}. See heritage --help.`);
  }
}

/** Node's parser accepts neither an optional value nor a separate one that begins with a dash. */
function withExplicitValues(args: readonly string[]): string[] {
  const isNoLimit = (index: number) => args[index] === '--max-warnings' && args[index + 1] === '-1';
  return args.flatMap((arg, index) => {
    if (isNoLimit(index)) return '--max-warnings=-1';
    if (isNoLimit(index - 1)) return [];
    const hasValue = args[index + 1]?.startsWith('-') === false;
    return arg === '--changed' && !hasValue ? '--changed=HEAD' : arg;
  });
}

function presetNamed(name: string): Linter.Config {
  const preset = PRESETS.get(name);
  if (!preset) throw new UsageError(`Unknown preset '${name}'. Use ${PRESET_NAMES}.`);
  return preset;
}

/** `--rule` has the syntax of ESLint's rule comments. */
function parseRules(text: string): [string, unknown][] {
  const parsed = new ConfigCommentParser().parseJSONLikeConfig(text);
  if (parsed.ok) return Object.entries(parsed.config);
  throw new UsageError(
    `--rule takes an entry like 'heritage/no-hiding-field: off', not '${text}'.`,
  );
}

/** As in ESLint, -1 means no limit. */
function parseLimit(text = '-1'): number {
  if (text === '-1') return Infinity;
  if (/^\d+$/.test(text)) return Number(text);
  throw new UsageError(`--max-warnings takes a whole number, not '${text}'.`);
}
