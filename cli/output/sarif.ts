import path from 'node:path';
import { pathToFileURL } from 'node:url';
import type { Linter } from 'eslint';
import type * as Sarif from 'sarif';
import plugin from '../../rules/index.js';
import type { Position } from '../../src/eslint/standalone.js';
import { ruleNamed } from '../own-rules.js';
import { isWithin, portablePath } from '../paths.js';
import type { Report } from './report.js';

const SCHEMA = 'https://json.schemastore.org/sarif-2.1.0.json';

/** The name for the top of the repository, which all paths are relative to. */
const BASE_ID = 'SRCROOT';

/** A syntax error or a malformed comment has no rule in ESLint, and a code host needs one. */
const SYNTAX_RULE = 'syntax-error';

/** A log in SARIF 2.1.0. Suppressed messages are left out. */
export function formatAsSarif(
  { results, relatedTo, isComplete }: Report,
  repository: string,
): string {
  const messages = results.flatMap((result) => result.messages);
  const ruleIds = [...new Set(messages.map(ruleIdOf))].sort();
  const { name, version } = plugin.meta;
  const run: Sarif.Run = {
    tool: { driver: { name, version, rules: ruleIds.map(describeRule) } },
    invocations: [{ executionSuccessful: isComplete }],
    originalUriBaseIds: { [BASE_ID]: { uri: pathToFileURL(path.join(repository, '/')).href } },
    columnKind: 'utf16CodeUnits',
    results: results.flatMap(({ filePath, messages }) =>
      messages.map((message) => ({
        ...resultOf(message, filePath, repository),
        relatedLocations: relatedLocationsOf(relatedTo(filePath, message), repository),
      })),
    ),
  };
  const log: Sarif.Log = { $schema: SCHEMA, version: '2.1.0', runs: [run] };
  return JSON.stringify(log, undefined, 2);
}

function ruleIdOf({ ruleId }: Linter.LintMessage): string {
  return ruleId ?? SYNTAX_RULE;
}

/** It has no `helpUri`: a rule's page lies in node_modules, where a reader of the log cannot go. */
function describeRule(id: string): Sarif.ReportingDescriptor {
  const name = ruleNamed(id);
  const description = name && plugin.rules[name]?.meta?.docs?.description;
  if (!description) return { id };
  const help = { text: `${description}. For examples, run: heritage --explain ${name}` };
  return { id, name, shortDescription: { text: description }, help };
}

function resultOf(message: Linter.LintMessage, file: string, repository: string): Sarif.Result {
  return {
    ruleId: ruleIdOf(message),
    level: message.severity === 2 ? 'error' : 'warning',
    message: { text: message.message },
    locations: [locationOf(file, regionOf(message), repository)],
  };
}

/** Only the places that a code host can show: those in the repository, outside its packages. */
function relatedLocationsOf(places: readonly Position[], repository: string): Sarif.Location[] {
  return places
    .filter(({ fileName }) => !fileName.includes('/node_modules/'))
    .filter(({ fileName }) => isWithin(repository, path.resolve(fileName)))
    .map(({ fileName, line, column }, index) => ({
      id: index + 1,
      message: { text: 'Related code' },
      ...locationOf(fileName, { startLine: line, startColumn: column }, repository),
    }));
}

/** SARIF counts from 1. ESLint does too, except in some syntax errors. */
function regionOf({ line, column, endLine, endColumn }: Linter.LintMessage): Sarif.Region {
  return { startLine: line || 1, startColumn: column || 1, endLine, endColumn };
}

function locationOf(file: string, region: Sarif.Region, repository: string): Sarif.Location {
  const uri = portablePath(repository, file).split('/').map(encodeURIComponent).join('/');
  return { physicalLocation: { artifactLocation: { uri, uriBaseId: BASE_ID }, region } };
}
