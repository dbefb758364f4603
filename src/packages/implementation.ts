import path from 'node:path';
import ts from 'typescript';
import { memoizeInModel } from '../core/cache.js';
import type { Model } from '../core/model.js';
import { declarationsInScope } from '../core/scope.js';
import { hasModifier, plainName, walk } from '../core/syntax.js';
import { definitionOf, exportNamed, moduleAt } from './definitions.js';
import { readSource } from './files.js';
import { packageOf, readJson } from './manifest.js';

/** The code behind a top-level declaration of a `.d.ts`: its source, or else its JavaScript. */
export const implementationOf = memoizeInModel(
  (model, declaration: ts.Declaration): ts.Node | undefined => {
    const file = declaration.getSourceFile();
    const statement = ts.isVariableDeclaration(declaration)
      ? declaration.parent.parent
      : declaration;
    if (statement.parent !== file || !ts.isExternalModule(file)) return undefined;
    const name = plainName(ts.getNameOfDeclaration(declaration)) ?? 'default';
    const exported = hasModifier(statement, ts.SyntaxKind.DefaultKeyword) ? 'default' : name;
    for (const locate of [referencedSource, mappedSource, compiledFile, shippedSource, entryFile]) {
      const code = locate(model, file);
      const found =
        code && (exportNamed(model, code, exported) ?? declarationsInScope(code).get(name));
      if (found) return definitionOf(model, found);
    }
    return undefined;
  },
);

/** The sources of a referenced project, by the names of the declaration files built from them. */
const sourcesByOutput = memoizeInModel((_model, project: ts.ParsedCommandLine) => {
  const ignoreCase = !ts.sys.useCaseSensitiveFileNames;
  const sources = project.fileNames.filter((name) => /(?<!\.d)\.[cm]?tsx?$/.test(name));
  return new Map(
    sources.flatMap((source) =>
      ts.getOutputFileNames(project, source, ignoreCase).map((output) => [output, source] as const),
    ),
  );
});

const referencedSource = memoizeInModel((model, file: ts.SourceFile) => {
  const references = new Set(model.program.getResolvedProjectReferences());
  for (const reference of references) {
    const source = reference && sourcesByOutput(model, reference.commandLine).get(file.fileName);
    if (source) return readSource(model, source);
    reference?.references?.forEach((each) => references.add(each));
  }
  return undefined;
});

const mappedSource = memoizeInModel((model, file: ts.SourceFile) => {
  const { sources, sourceRoot } = readJson(`${file.fileName}.map`);
  // A map with several sources belongs to a bundle, whose JavaScript is the simpler way in.
  if (!Array.isArray(sources) || sources.length !== 1) return undefined;
  const root = typeof sourceRoot === 'string' ? sourceRoot : '';
  return readSource(model, path.resolve(path.dirname(file.fileName), root, String(sources[0])));
});

function compiledFile(model: Model, file: ts.SourceFile): ts.SourceFile | undefined {
  return readSource(model, file.fileName.replace(/\.d\.([cm]?)ts$/, '.$1js'));
}

/** Where `types/widget.d.ts` has only a bundle for its code, `src/widget.ts` is far less to parse. */
function shippedSource(model: Model, file: ts.SourceFile): ts.SourceFile | undefined {
  const root = packageOf(model, file)?.directory;
  const [, ...inner] = root === undefined ? [] : path.relative(root, file.fileName).split(path.sep);
  if (root === undefined || inner.length === 0) return undefined;
  return readSource(model, path.join(root, 'src', ...inner).replace(/\.d\.([cm]?ts)$/, '.$1'));
}

/** For a package that keeps its declarations apart from its JavaScript. */
const entryFile = memoizeInModel((model, file: ts.SourceFile) => {
  const owner = packageOf(model, file);
  const hasOwnFile = ts.sys.fileExists(file.fileName.replace(/\.d\.([cm]?)ts$/, '.$1js'));
  if (!owner || hasOwnFile || owner.name.startsWith('@types/')) return undefined;
  const from = path.join(owner.directory, 'package.json');
  return moduleAt(model, owner.name, from) ?? moduleAt(model, './', from);
});

/**
 * The class that a definition holds, inside whatever the compiler wrapped it in. In ES5 output
 * that is the inner constructor function.
 */
export function classIn(definition: ts.Node): ts.Node | undefined {
  let found: ts.Node | undefined;
  const name = plainName(ts.getNameOfDeclaration(definition as ts.Declaration));
  walk(definition, (node) => {
    const isConstructor = ts.isFunctionDeclaration(node) && node.name?.text === name;
    if (ts.isClassLike(node) || isConstructor) found ??= node;
    return !found;
  });
  return found;
}
