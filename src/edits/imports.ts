import path from 'node:path';
import ts from 'typescript';
import { append } from '../core/cache.js';
import { isInProgram, type Model } from '../core/model.js';
import { declarationInScope } from '../core/scope.js';
import { findAll, isInside, isReference, plainName } from '../core/syntax.js';
import { importOf, NAMESPACE, type Import } from '../packages/imports.js';
import { isRelative, packageOf } from '../packages/manifest.js';
import { bindingOf, bindingOfSymbol, declarationOf, type Binding } from '../values/bindings.js';
import {
  insert,
  insertAfter,
  newlineOf,
  quoteOf,
  separatorOf,
  startsLine,
  type Edit,
} from './text.js';

interface Needed {
  readonly specifier: string;
  readonly name: string;
}

/** Collects the imports that code needs in order to mean the same at another place. */
export class Importer {
  readonly #needed = new Map<string, Needed>();
  readonly #model: Model;
  readonly #place: ts.Node;
  readonly #file: ts.SourceFile;

  constructor(model: Model, place: ts.Node) {
    this.#model = model;
    this.#place = place;
    this.#file = place.getSourceFile();
  }

  /** Provides every name that an expression uses. Says whether that was possible. */
  addNamesOf(expression: ts.Node): boolean {
    return findAll(expression, isReference).every((reference) => {
      const declaration = declarationInScope(reference);
      if (declaration && isInside(declaration, expression)) return true;
      if (
        expression.getSourceFile() === this.#file &&
        !ts.findAncestor(declaration, ts.isFunctionLike)
      )
        return true;
      const imported = declaration && importOf(declaration);
      if (imported?.name === NAMESPACE)
        return (
          !ts.isVariableDeclaration(declaration as ts.Node) &&
          this.#addNamespace(reference.text, imported)
        );
      const binding = bindingOf(this.#model, reference);
      if (!declaration) return this.#isGlobal(reference.text, binding);
      return !!binding && this.add(reference.text, binding, imported);
    });
  }

  /** Provides a value under a name. `hint` is how another file imports it. */
  add(local: string, binding: Binding, hint?: Import): boolean {
    const present = this.#resolve(local);
    if (present && !isGlobal(present)) {
      const isTypeOnly = present.declarations?.some(ts.isTypeOnlyImportDeclaration);
      return !isTypeOnly && bindingOfSymbol(this.#model, present)?.id === binding.id;
    }
    const name = hint?.name ?? binding.name;
    const specifier =
      this.#existingSource(name, binding) ??
      (hint && this.#rebased(hint)) ??
      this.#home(name, binding);
    if (specifier !== undefined) this.#needed.set(local, { specifier, name });
    return specifier !== undefined;
  }

  /** Provides a name from the package that another import comes from. */
  addFromPackage(name: string, specifier: string): boolean {
    const present = this.#resolve(name);
    if (!present) this.#needed.set(name, { specifier, name });
    const imported = present?.declarations?.[0] && importOf(present.declarations[0]);
    return present ? imported?.specifier === specifier : this.#loads(specifier) !== undefined;
  }

  edits(): Edit[] {
    const named = new Map<string, string[]>();
    const clauses: (readonly [string, string])[] = [];
    for (const [local, { specifier, name }] of this.#needed) {
      if (name === NAMESPACE || name === 'default')
        clauses.push([name === NAMESPACE ? `* as ${local}` : local, specifier]);
      else append(named, specifier, name === local ? name : `${name} as ${local}`);
    }
    const edits: Edit[] = [];
    for (const [specifier, names] of named) {
      const last = this.#lastNamedImportFrom(specifier);
      if (last)
        edits.push(insert(last.end, names.map((name) => `,${separatorOf(last)}${name}`).join('')));
      else clauses.push([`{ ${names.join(', ')} }`, specifier]);
    }
    return [...edits, ...clauses.map(([clause, specifier]) => this.#newImport(clause, specifier))];
  }

  #imports(): ts.ImportDeclaration[] {
    return this.#file.statements.filter(ts.isImportDeclaration);
  }

  #lastNamedImportFrom(specifier: string): ts.ImportSpecifier | undefined {
    return this.#imports()
      .filter(
        ({ moduleSpecifier, importClause }) =>
          plainName(moduleSpecifier) === specifier &&
          importClause &&
          !ts.isTypeOnlyImportDeclaration(importClause),
      )
      .map(({ importClause }) => importClause?.namedBindings)
      .flatMap((bindings) =>
        bindings && ts.isNamedImports(bindings) ? bindings.elements.slice(-1) : [],
      )[0];
  }

  #newImport(clause: string, specifier: string): Edit {
    const quote = quoteOf(this.#file);
    const last = this.#imports().at(-1);
    const text = `import ${clause} from ${quote}${specifier}${quote}${last?.getText().endsWith(';') === false ? '' : ';'}`;
    if (last && startsLine(last)) return insertAfter(last, text);
    // Before the first statement's documentation, but after a licence header or a directive.
    const first = this.#file.statements[0];
    return insert(first?.getStart(undefined, true) ?? 0, text + newlineOf(this.#file));
  }

  #resolve(name: string): ts.Symbol | undefined {
    const meaning: ts.SymbolFlags =
      ts.SymbolFlags.Value | ts.SymbolFlags.Type | ts.SymbolFlags.Alias;
    const symbol = this.#model.checker.resolveName(name, this.#place.parent, meaning, false);
    return symbol && this.#model.checker.getExportSymbolOfSymbol(symbol);
  }

  /** A name that its own file does not declare as a value is a global, or a type of that file. */
  #isGlobal(name: string, binding: Binding | undefined): boolean {
    const present = this.#resolve(name);
    const declaration = binding && declarationOf(binding);
    return (
      name === 'undefined' ||
      name === 'const' ||
      (!!present &&
        isGlobal(present) &&
        (!declaration || present.declarations?.includes(declaration as ts.Declaration) === true))
    );
  }

  #addNamespace(local: string, imported: Import): boolean {
    const specifier = this.#rebased(imported);
    const [present] = this.#resolve(local)?.declarations ?? [];
    if (present)
      return importOf(present)?.name === NAMESPACE && importOf(present)?.specifier === specifier;
    if (specifier !== undefined) this.#needed.set(local, { specifier, name: NAMESPACE });
    return specifier !== undefined;
  }

  #exports(module: ts.Symbol | undefined, name: string, binding: Binding): boolean {
    const symbol = module && this.#model.checker.tryGetMemberInModuleExports(name, module);
    return !!symbol && bindingOfSymbol(this.#model, symbol)?.id === binding.id;
  }

  #existingSource(name: string, binding: Binding): string | undefined {
    const { checker } = this.#model;
    const found = this.#imports().find(({ moduleSpecifier }) =>
      this.#exports(checker.getSymbolAtLocation(moduleSpecifier), name, binding),
    );
    return plainName(found?.moduleSpecifier);
  }

  #loads(specifier: string): string | undefined {
    const { fileName, impliedNodeFormat } = this.#file;
    const { resolvedModule } = ts.resolveModuleName(
      specifier,
      fileName,
      this.#model.options,
      ts.sys,
      undefined,
      undefined,
      impliedNodeFormat,
    );
    return resolvedModule?.resolvedFileName;
  }

  /** Another file's specifier, as this file has to write it. */
  #rebased({ specifier, from }: Import): string | undefined {
    if (!isRelative(specifier)) return this.#loads(specifier) && specifier;
    return this.#isLocal(from)
      ? this.#relativeTo(path.resolve(path.dirname(from.fileName), specifier))
      : undefined;
  }

  /** The module that declares a binding, or the package that does. */
  #home(name: string, binding: Binding): string | undefined {
    const { checker, program, options } = this.#model;
    const file = declarationOf(binding)?.getSourceFile();
    if (file && this.#isLocal(file)) {
      const usesExtensions =
        this.#imports().some(({ moduleSpecifier }) =>
          /^\..*\.[cm]?js$/.test(plainName(moduleSpecifier) ?? ''),
        ) || isNodeModule(options.module ?? ts.ModuleKind.ESNext);
      const target = file.fileName.replace(/\.([cm]?)[jt]sx?$/, (_, format: string) =>
        usesExtensions || format ? `.${format}js` : '',
      );
      return this.#exports(checker.getSymbolAtLocation(file), name, binding)
        ? this.#relativeTo(target)
        : undefined;
    }
    const owner = (file ? packageOf(this.#model, file) : binding.exports[0]?.package)?.name;
    const entry = owner === undefined ? undefined : program.getSourceFile(this.#loads(owner) ?? '');
    return entry && this.#exports(checker.getSymbolAtLocation(entry), name, binding)
      ? owner
      : undefined;
  }

  #isLocal(file: ts.SourceFile): boolean {
    return (
      isInProgram(this.#model, file) &&
      !file.isDeclarationFile &&
      packageOf(this.#model, file) === packageOf(this.#model, this.#file)
    );
  }

  #relativeTo(target: string): string {
    const relative = path.relative(path.dirname(this.#file.fileName), target).replaceAll('\\', '/');
    return relative.startsWith('../') ? relative : `./${relative}`;
  }
}

export function isGlobal({ declarations = [] }: ts.Symbol): boolean {
  return declarations.every(
    (node) =>
      (!ts.isExternalModule(node.getSourceFile()) && node.getSourceFile().isDeclarationFile) ||
      ts.findAncestor(node, (each) => (each.flags & ts.NodeFlags.GlobalAugmentation) !== 0),
  );
}

function isNodeModule(kind: ts.ModuleKind): boolean {
  return kind >= ts.ModuleKind.Node16 && kind <= ts.ModuleKind.NodeNext;
}
