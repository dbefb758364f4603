import ts from 'typescript';
import { modelOf, type Model } from '../../src/core/model.js';
import { nodesNamed } from '../../src/core/program-index.js';
import { settingFor } from '../../src/decorators/settings.js';
import type { DecoratorSetting } from '../../src/settings/decorator-setting.js';
import { normaliseSettings } from '../../src/settings/settings.js';
import { bindingOf } from '../../src/values/bindings.js';
import type { Config } from './config.js';

/* Finds the entries of `settings.heritage.decorators` whose name, package or path is wrong. */

interface Description extends DecoratorSetting {
  readonly name: string;
}

/** The descriptions, in words, that match something in a program. */
export function usedDescriptions(config: Config, program: ts.Program, root: string): string[] {
  return descriptionsIn(config)
    .filter((description) => {
      const model = modelOf(program, normaliseSettings({ decorators: [description] }, root));
      return isUsed(description, model);
    })
    .map(inWords);
}

/** The descriptions, in words, that are not among the used ones. */
export function unusedDescriptions(config: Config, used: readonly string[]): string[] {
  const all = new Set(descriptionsIn(config).map(inWords));
  return [...all].filter((description) => !used.includes(description));
}

/** One for each name of each entry. */
function descriptionsIn({ settings }: Config): Description[] {
  return settings
    .flatMap(({ decorators = [] }) => decorators)
    .flatMap((entry) => [entry.name].flat().map((name) => ({ ...entry, name })));
}

function isUsed({ name }: Description, model: Model): boolean {
  // A default export is imported under any name.
  const word = name === 'default' ? 'import' : name.slice(name.lastIndexOf('.') + 1);
  return nodesNamed(model, word).some((node) => {
    const binding = bindingOf(model, referenceAt(node));
    return !!binding && !!settingFor(model, binding);
  });
}

/** The node whose binding says which package a name comes from. */
function referenceAt(node: ts.Node): ts.Node {
  if (ts.isImportDeclaration(node)) return node.importClause?.name ?? node;
  if (ts.isSourceFile(node)) return node;
  const { parent } = node;
  if (ts.isImportSpecifier(parent) || ts.isExportSpecifier(parent)) return parent.name;
  return ts.isPropertyAccessExpression(parent) && parent.name === node ? parent : node;
}

function inWords({ name, package: packageName, path }: Description): string {
  return `'${name}' from ${packageName ?? path ?? "the project's files"}`;
}
