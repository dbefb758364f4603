import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';

/** Test projects lie on disk, beside a link to the real packages, as the plugin reads their files. */
export default function setup(project) {
  const folder = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), 'heritage-test-')));
  fs.symlinkSync(
    path.resolve(import.meta.dirname, '../../node_modules'),
    path.join(folder, 'node_modules'),
    'junction',
  );
  project.provide('projectsFolder', folder);
  return () => {
    fs.rmSync(folder, { recursive: true, force: true });
  };
}
