import type * as ts from '../core/compiler.js';

/* Guesses from the indentation where the bodies of functions are. Only the parser can confirm it. */

/** The indentation of a line that opens no class or `switch`, and is no comment. */
const LINE_START = /^[ \t]*(?![ \t*/]|.*\b(?:class|switch)\b)/;

/** What stands before a body: the end of the parameters, with an arrow or a return type. */
const HEAD_END = /\)(?: =>|: [^:(){}]*[\w>\]])? $/;

/** The outermost blocks that end a line with `{`, and hold nothing but lines indented further. */
export function blocksIn(text: string): ts.TextRange[] {
  const blocks: ts.TextRange[] = [];
  const opening = /\{\r?\n/g;
  for (let match = opening.exec(text); match; match = opening.exec(text)) {
    const pos = match.index;
    const line = text.slice(text.lastIndexOf('\n', pos) + 1, pos);
    const indent = HEAD_END.test(line) ? LINE_START.exec(line)?.[0] : undefined;
    const end = indent === undefined ? undefined : endOf(text, pos, indent);
    if (end === undefined || end - pos < MIN_LENGTH) continue;
    blocks.push({ pos, end });
    opening.lastIndex = end;
  }
  return blocks;
}

/** A shorter block is parsed in less time than it takes to put it aside. */
const MIN_LENGTH = 50;

function endOf(text: string, start: number, indent: string): number | undefined {
  const shallow = new RegExp(`\\n(?!${indent}[ \\t]|\\r?\\n)`, 'g');
  shallow.lastIndex = start;
  const closing = `${indent}}`;
  return shallow.test(text) && text.startsWith(closing, shallow.lastIndex)
    ? shallow.lastIndex + closing.length
    : undefined;
}

/** The text with some blocks emptied, and all else where it was. */
export function withBlanks(text: string, blocks: readonly ts.TextRange[]): string {
  // The scanner passes over a comment faster than over spaces.
  const parts = blocks.map(
    ({ pos, end }, index) =>
      `${text.slice(blocks[index - 1]?.end ?? 0, pos)}${'{//'.padEnd(end - pos - 2)}\n}`,
  );
  return parts.join('') + text.slice(blocks.at(-1)?.end ?? 0);
}
