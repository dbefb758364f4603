import path from 'node:path';

export interface Terminal {
  readonly columns: number;
  write(text: string): unknown;
}

export interface Progress {
  loading(tsconfig: string): void;
  checking(tsconfig: string, position: number, total: number): void;
  clear(): void;
}

const ERASE_LINE = '\r\u001B[K';

/** One line that overwrites itself. Without a terminal, nothing is shown. */
export function createProgress(terminal: Terminal | undefined, cwd: string): Progress {
  // A line that wraps cannot be erased. A terminal of unknown width has 0 columns.
  const show = (text: string) =>
    terminal?.write(ERASE_LINE + text.slice(0, (terminal.columns || 80) - 1));
  return {
    loading: (tsconfig) => show(`Loading ${path.relative(cwd, tsconfig)}`),
    checking: (tsconfig, position, total) =>
      show(`Checking ${String(position)}/${String(total)} of ${path.relative(cwd, tsconfig)}`),
    clear: () => show(''),
  };
}
