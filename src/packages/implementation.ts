import path from 'node:path';
import ts from 'typescript';
import { memoize, memoizeInModel } from '../core/cache.js';
import { debug } from '../core/debug.js';
import { MAX_CALL_DEPTH } from '../core/limits.js';
import { isInProgram, type Model } from '../core/model.js';
import { declarationsInScope } from '../core/scope.js';
import {
  contains,
  excerpt,
  hasModifier,
  isJavaScript,
  isNamed,
  plainName,
} from '../core/syntax.js';
import { buildOptionsOf, referencedProjectsOf } from './build-options.js';
import { isClassCode, unwrapCompiled, type ClassCode } from './class-code.js';
import { definitionOf, exportNamed, moduleAt } from './definitions.js';
import { codePackageOf, entriesExporting, isMainTypings } from './entry-points.js';
import { readSource } from './files.js';
import { NAMESPACE } from './imports.js';
import { packageOf, readJson } from './manifest.js';

/** A file that may have the code of a declaration, and the name that it would export it under. */
type Candidate = readonly [file: ts.SourceFile | undefined, exported: string];

/** The code behind a declaration in typings: its source, or else its JavaScript. */
export const implementationOf = memoizeInModel(
  (model, declaration: ts.Declaration): ts.Node | undefined => {
    const name = plainName(ts.getNameOfDeclaration(declaration)) ?? 'default';
    for (const [file, exported] of candidatesFor(model, declaration, name)) {
      const found =
        file && (exportNamed(model, file, exported) ?? declarationsInScope(file).get(name));
      const definition = found && definitionOf(model, found);
      if (definition) return definition;
    }
    debug(`no code was found for ${name} of ${declaration.getSourceFile().fileName}`);
    return undefined;
  },
);

/** The class or the constructor function behind a class in typings. */
export function classCodeOf(model: Model, node: ts.ClassLikeDeclaration): ClassCode | undefined {
  const definition = implementationOf(model, node);
  const code = definition && classBehind(model, definition);
  if (definition && !code)
    debug(
      `${excerpt(definition)} in ${definition.getSourceFile().fileName} is no known form of a class`,
    );
  return code;
}

/** The class that a definition holds, also where it takes it from another file. */
export function classBehind(model: Model, definition: ts.Node): ClassCode | undefined {
  let node: ts.Node | undefined = definition;
  for (let depth = 0; node && depth < MAX_CALL_DEPTH; depth++) {
    const value = unwrapCompiled(node);
    if (isClassCode(value)) return value;
    const next = definitionOf(model, value);
    node = next === node ? undefined : next;
  }
  return undefined;
}

/** A generator, so that no file is read after the one that has the code. */
function* candidatesFor(
  model: Model,
  declaration: ts.Declaration,
  name: string,
): Generator<Candidate> {
  const typings = declaration.getSourceFile();
  const site = exportSiteOf(declaration, name);
  if (!site || !typings.isDeclarationFile || !isInProgram(model, typings)) return;
  const { module, exported } = site;
  if (!ts.isSourceFile(module)) {
    yield [moduleAt(model, module.text, typings.fileName), exported];
    return;
  }
  for (const locate of [referencedSource, mappedSource, compiledFile, shippedSource]) {
    const file = locate(model, typings);
    if (file && !hasUnclearDecorators(model, file)) yield [file, exported];
  }
  for (const { subpath, name: alias } of entriesExporting(model, declaration))
    yield [entryFile(model, typings, subpath), alias];
  // The default export of the main entry is not that of just any declaration file.
  if (exported === name || isMainTypings(model, typings))
    yield [entryFile(model, typings, '.'), exported];
  for (const locate of [mappedSource, shippedSource]) yield [locate(model, typings), exported];
}

/** The module that has a declaration, as a file or as `declare module 'name'`, and its name there. */
function exportSiteOf(
  declaration: ts.Declaration,
  name: string,
): { module: ts.SourceFile | ts.StringLiteral; exported: string } | undefined {
  // The default import of a CommonJS module is the module itself.
  if (ts.isSourceFile(declaration)) return { module: declaration, exported: NAMESPACE };
  const statement = ts.isVariableDeclaration(declaration) ? declaration.parent.parent : declaration;
  const { parent: body } = statement;
  if (!ts.isSourceFile(body) && !ts.isModuleBlock(body)) return undefined;
  const module = ts.isSourceFile(body) ? body : body.parent.name;
  if (ts.isIdentifier(module)) {
    // `export = Backbone; declare namespace Backbone { class Model {} }`
    const outer = exportSiteOf(module.parent as ts.ModuleDeclaration, module.text);
    return outer?.exported === NAMESPACE ? { ...outer, exported: name } : undefined;
  }
  if (ts.isSourceFile(module) && !ts.isExternalModule(module)) return undefined;
  const assignment = body.statements.find(ts.isExportAssignment);
  if (assignment && isNamed(assignment.expression, name))
    return { module, exported: assignment.isExportEquals ? NAMESPACE : 'default' };
  return {
    module,
    exported: hasModifier(statement, ts.SyntaxKind.DefaultKeyword) ? 'default' : name,
  };
}

/** Source does not say which kind of decorators it has. Without its tsconfig, only its output does. */
function hasUnclearDecorators(model: Model, file: ts.SourceFile): boolean {
  return !isJavaScript(file) && !buildOptionsOf(model, file) && contains(file, ts.isDecorator);
}

/** The sources of a referenced project, by the names of the declaration files built from them. */
const sourcesByOutput = memoize((project: ts.ParsedCommandLine) => {
  const ignoreCase = !ts.sys.useCaseSensitiveFileNames;
  const sources = project.fileNames.filter((name) => /(?<!\.d)\.[cm]?tsx?$/.test(name));
  return new Map(
    sources.flatMap((source) =>
      ts.getOutputFileNames(project, source, ignoreCase).map((output) => [output, source] as const),
    ),
  );
});

function referencedSource(model: Model, typings: ts.SourceFile): ts.SourceFile | undefined {
  const [source] = referencedProjectsOf(model.program).flatMap(
    (project) => sourcesByOutput(project).get(typings.fileName) ?? [],
  );
  return source === undefined ? undefined : readSource(model, source);
}

const mappedSource = memoizeInModel((model, typings: ts.SourceFile) => {
  const { sources, sourceRoot } = readJson(`${typings.fileName}.map`);
  // A map with several sources belongs to a bundle, and does not say which has the declaration.
  if (!Array.isArray(sources) || sources.length !== 1) return undefined;
  const root = typeof sourceRoot === 'string' ? sourceRoot : '';
  return readSource(model, path.resolve(path.dirname(typings.fileName), root, String(sources[0])));
});

/** The JavaScript beside the typings. For those in `@types`, it has the same path in its own package. */
function compiledFile(model: Model, typings: ts.SourceFile): ts.SourceFile | undefined {
  const name = typings.fileName.replace(/\.d\.([cm]?)ts$/, '.$1js');
  const [own, real] = [packageOf(model, typings), codePackageOf(model, typings)];
  if (!own || !real || own === real) return readSource(model, name);
  return readSource(model, path.join(real.directory, path.relative(own.directory, name)));
}

/** Where `types/widget.d.ts` has only a bundle for its code, `src/widget.ts` is far less to parse. */
function shippedSource(model: Model, typings: ts.SourceFile): ts.SourceFile | undefined {
  const root = packageOf(model, typings)?.directory;
  if (root === undefined) return undefined;
  const [, ...inner] = path.relative(root, typings.fileName).split(path.sep);
  if (inner.length === 0) return undefined;
  return readSource(model, path.join(root, 'src', ...inner).replace(/\.d\.([cm]?ts)$/, '.$1'));
}

/** The JavaScript behind a subpath of the package that some typings describe. */
function entryFile(
  model: Model,
  typings: ts.SourceFile,
  subpath: string,
): ts.SourceFile | undefined {
  const owner = codePackageOf(model, typings);
  if (!owner) return undefined;
  const from = path.join(owner.directory, 'package.json');
  const bySpecifier = moduleAt(model, path.posix.join(owner.name, subpath), from);
  return bySpecifier ?? moduleAt(model, subpath === '.' ? './' : subpath, from);
}
