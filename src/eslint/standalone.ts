import type { ESLint, Linter } from 'eslint';
import type ts from 'typescript';
import { modelOf } from '../core/model.js';
import { reportsInFile } from '../findings/arbiter.js';
import type { KindName } from '../findings/kinds.js';
import type { Rule } from './create-rule.js';
import { modelSettingsOf } from './linted-file.js';
import { underlineOf } from './locations.js';
import type { Options } from './options.js';

/* The plugin's reports straight from the compiler's trees, for a caller that has no ESTree. */

export { limitToFiles } from '../findings/arbiter.js';

/** What ESLint has worked out for one file. */
export interface FileConfig {
  readonly cwd: string;
  /** The plugin, whose rules have its namespace in `rules`. */
  readonly plugin: Pick<ESLint.Plugin, 'meta' | 'rules'>;
  readonly rules: Partial<Linter.RulesRecord>;
  readonly settings: Readonly<Record<string, unknown>>;
}

/** Lines and columns count from 1, as in ESLint's messages. */
export interface Position {
  readonly fileName: string;
  readonly line: number;
  readonly column: number;
}

export interface StandaloneReport extends Position {
  readonly ruleId: string;
  readonly messageId: string;
  readonly kind: KindName;
  /** The places that the message names, such as the line of the base class. */
  readonly related: readonly Position[];
}

/** What the rules report on a file, before any comment in it has disabled or configured one. */
export function reportsIn(
  program: ts.Program,
  file: ts.SourceFile,
  config: FileConfig,
): StandaloneReport[] {
  const { cwd, plugin, settings } = config;
  const idOf = (name: string): string => `${plugin.meta?.namespace ?? ''}/${name}`;
  const rules = (Object.values(plugin.rules ?? {}) as unknown as Rule[]).flatMap((rule) => {
    const [severity = 'off', options] = [config.rules[idOf(rule.name)]].flat<unknown[]>();
    return severity === 'off' || severity === 0 ? [] : rule.enable(options as Options | undefined);
  });
  const model = modelOf(program, modelSettingsOf(settings, cwd));
  return reportsInFile(model, file, { rules, cwd }).map(
    ({ rule, messageId, kind, at, related }) => ({
      ...positionOf(at),
      ruleId: idOf(rule),
      messageId,
      kind,
      related: related.map(positionOf),
    }),
  );
}

function positionOf(node: ts.Node): Position {
  const file = node.getSourceFile();
  const { line, character } = file.getLineAndCharacterOfPosition(underlineOf(node).pos);
  return { fileName: file.fileName, line: line + 1, column: character + 1 };
}
