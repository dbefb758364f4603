import ts from 'typescript';
import type { Tsconfig } from './tsconfig.js';

/** A program of the files as they are on disk now. */
export function createProgram({ parsed, folder }: Tsconfig): ts.Program {
  const { fileNames, options, projectReferences } = parsed;
  const host = Object.assign(ts.createCompilerHost(options, true), {
    getCurrentDirectory: () => folder,
    // As an editor does, read a referenced project from its sources, so that it needs no build.
    useSourceOfProjectReferenceRedirect: () => true,
  });
  return ts.createProgram({ rootNames: fileNames, options, projectReferences, host });
}
