import fs from 'node:fs';
import path from 'node:path';
import ts from 'typescript';
import { expect, test } from 'vitest';

const ROOT = path.resolve(import.meta.dirname, '..');

/** The modules of the source, each with those that it imports, for values or for types. */
function importGraph() {
  const files = ['src', 'rules'].flatMap((folder) =>
    fs
      .readdirSync(path.join(ROOT, folder), { recursive: true })
      .filter((name) => name.endsWith('.ts'))
      .map((name) => path.join(folder, name)),
  );
  const importsOf = (file) =>
    ts
      .preProcessFile(fs.readFileSync(path.join(ROOT, file), 'utf8'))
      .importedFiles.filter(({ fileName }) => fileName.startsWith('.'))
      .map(({ fileName }) => path.join(path.dirname(file), fileName.replace(/\.js$/, '.ts')));
  return new Map(files.map((file) => [file, importsOf(file)]));
}

function cyclesIn(graph) {
  const cycles = [];
  const seen = new Set();
  const visit = (file, trail) => {
    if (trail.includes(file)) cycles.push([...trail.slice(trail.indexOf(file)), file].join(' > '));
    if (seen.has(file)) return;
    seen.add(file);
    for (const imported of graph.get(file)) visit(imported, [...trail, file]);
  };
  for (const file of graph.keys()) visit(file, []);
  return cycles;
}

test('the source has no import cycle', () => {
  expect(cyclesIn(importGraph())).toEqual([]);
});

test('an import that closes a cycle is found', () => {
  const graph = importGraph();
  graph.get(path.join('src', 'core', 'model.ts')).push(path.join('rules', 'index.ts'));
  expect(cyclesIn(graph)).not.toEqual([]);
});

/** From the lowest up. A folder imports only from itself and from those before it. */
const LAYERS =
  'core libraries settings packages values hierarchy flow effects references decorators construction checks edits findings reflect eslint'.split(
    ' ',
  );

test('no import runs upwards', () => {
  const layerOf = (file) => LAYERS.indexOf(file.split(path.sep)[1]);
  const inFolders = [...importGraph()].filter(([file]) => /^src[\\/].*[\\/]/.test(file));
  expect(inFolders.filter(([file]) => layerOf(file) === -1)).toEqual([]);
  const upwards = inFolders.flatMap(([file, imports]) =>
    imports.filter((each) => layerOf(each) > layerOf(file)).map((each) => `${file} > ${each}`),
  );
  expect(upwards).toEqual([]);
});
