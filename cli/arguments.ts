import { parseArgs } from 'node:util';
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

Options:
      --preset <name>     ${PRESET_NAMES} (default: recommended)
      --fix               Apply the automatic fixes. Without it, no file is written
  -f, --format <name>     An ESLint formatter, such as json (default: stylish)
      --max-warnings <n>  Fail when there are more than n warnings
  -h, --help              Show this help
  -v, --version           Show the version

Exit code: 0 without errors, 1 with errors or too many warnings, 2 when it could not check.`;

const OPTIONS = {
  preset: { type: 'string', default: 'recommended' },
  fix: { type: 'boolean', default: false },
  format: { type: 'string', short: 'f', default: 'stylish' },
  'max-warnings': { type: 'string' },
  help: { type: 'boolean', short: 'h', default: false },
  version: { type: 'boolean', short: 'v', default: false },
} as const;

export interface Arguments {
  readonly paths: readonly string[];
  readonly preset: Linter.Config;
  readonly fix: boolean;
  readonly format: string;
  readonly maxWarnings: number;
  readonly help: boolean;
  readonly version: boolean;
}

export function parseArguments(args: readonly string[]): Arguments {
  const { values, positionals } = parse(args);
  const { fix, format, help, version } = values;
  const preset = PRESETS.get(values.preset);
  if (!preset) throw new UsageError(`Unknown preset '${values.preset}'. Use ${PRESET_NAMES}.`);
  const paths = positionals.length > 0 ? positionals : ['.'];
  const maxWarnings = parseLimit(values['max-warnings']);
  return { paths, preset, fix, format, maxWarnings, help, version };
}

function parse(args: readonly string[]) {
  try {
    return parseArgs({ args: [...args], options: OPTIONS, allowPositionals: true });
  } catch (error) {
    // Node's message goes on for several sentences, about positionals that begin with a dash.
    const problem = (error as Error).message.replace(/\.\s.*/s, '');
    throw new UsageError(`${problem}. See heritage --help.`);
  }
}

/** As in ESLint, -1 means no limit. */
function parseLimit(text = '-1'): number {
  if (text === '-1') return Infinity;
  if (/^\d+$/.test(text)) return Number(text);
  throw new UsageError(`--max-warnings takes a whole number, not '${text}'.`);
}
