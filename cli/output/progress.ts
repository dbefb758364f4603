import path from 'node:path';
import type { Project } from '../projects/program.js';

export interface Terminal {
  readonly columns: number;
  write(text: string): unknown;
}

export interface Progress {
  loading(project: Project): void;
  checking(project: Project, position: number, total: number): void;
  readonly clear: () => void;
}

const ERASE_LINE = '\r\u001B[K';

/** One line that overwrites itself. Without a terminal, nothing is shown. */
export function createProgress(terminal: Terminal | undefined, cwd: string): Progress {
  // A line that wraps cannot be erased. A terminal of unknown width has 0 columns.
  const show = (text: string) =>
    terminal?.write(ERASE_LINE + text.slice(0, (terminal.columns || 80) - 1));
  const nameOf = ({ file }: Project) => (file ? path.relative(cwd, file) : 'the default project');
  return {
    loading: (project) => show(`Loading ${nameOf(project)}`),
    checking: (project, position, total) =>
      show(`Checking ${String(position)}/${String(total)} of ${nameOf(project)}`),
    clear: () => show(''),
  };
}
