import { realPathOf } from '../paths.js';

/**
 * With symbolic links, one file has several paths. This makes a function that gives the same one
 * for all of them: a path by which a tsconfig includes the file, and the real one where it can.
 */
export function createNamer(roots: ReadonlySet<string>): (file: string) => string {
  const names = new Map<string, string>();
  const realRoots = new Map([...roots].map((root) => [root, realPathOf(root)]));
  for (const [root, real] of realRoots) {
    if (root === real || !names.has(real)) names.set(real, root);
  }
  return (file) => {
    const real = realRoots.get(file) ?? realPathOf(file);
    if (!names.has(real)) names.set(real, file);
    return names.get(real) ?? file;
  };
}
