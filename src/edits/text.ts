import ts from 'typescript';

/** A change to the text of one file, by the compiler's offsets. */
export interface Edit {
  readonly start: number;
  readonly end: number;
  readonly text: string;
}

export function insert(position: number, text: string): Edit {
  return { start: position, end: position, text };
}

export function replace(node: ts.Node, text: string): Edit {
  return { start: node.getStart(), end: node.end, text };
}

export function newlineOf(node: ts.Node): string {
  return node.getSourceFile().text.includes('\r\n') ? '\r\n' : '\n';
}

function lineStartOf(file: ts.SourceFile, position: number): number {
  return position - file.getLineAndCharacterOfPosition(position).character;
}

/** The indentation of the line on which a node starts. */
export function indentOf(node: ts.Node): string {
  const file = node.getSourceFile();
  const start = node.getStart();
  return /^[ \t]*/.exec(file.text.slice(lineStartOf(file, start), start))?.[0] ?? '';
}

export function startsLine(node: ts.Node): boolean {
  const start = node.getStart();
  return lineStartOf(node.getSourceFile(), start) + indentOf(node).length === start;
}

/** What separates a new neighbour from a node: a line break where the node has its own line. */
export function separatorOf(node: ts.Node): string {
  return startsLine(node) ? newlineOf(node) + indentOf(node) : ' ';
}

/** One level of indentation, as the class around a member uses it. */
export function indentUnitOf(member: ts.Node): string {
  return indentOf(member).slice(indentOf(member.parent).length) || '  ';
}

export function insertBefore(node: ts.Node, text: string): Edit {
  return insert(node.getStart(), text + separatorOf(node));
}

/** Inserts after a node, and after a comment that ends its line. */
export function insertAfter(node: ts.Node, text: string): Edit {
  const comments = startsLine(node)
    ? ts.getTrailingCommentRanges(node.getSourceFile().text, node.end)
    : undefined;
  return insert(comments?.at(-1)?.end ?? node.end, separatorOf(node) + text);
}

/** Removes a node with the white space up to whatever follows it. */
export function remove(node: ts.Node): Edit {
  const space = /^\s*/.exec(node.getSourceFile().text.slice(node.end))?.[0] ?? '';
  return { start: node.getStart(), end: node.end + space.length, text: '' };
}

/** Puts a statement at the start or at the end of a function's body. */
export function addStatement(body: ts.Block, text: string, where: 'first' | 'last'): Edit {
  const neighbour = body.statements.at(where === 'first' ? 0 : -1);
  if (!neighbour) return insert(body.getStart() + 1, ` ${text} `);
  if (where === 'last') return insertAfter(neighbour, text);
  // Comments above the first statement stay with it.
  return startsLine(neighbour)
    ? insert(neighbour.pos + trailingLength(neighbour), separatorOf(neighbour) + text)
    : insertBefore(neighbour, text);
}

/** The length of what follows the token before a node on that token's own line. */
function trailingLength(node: ts.Node): number {
  const comments = ts.getTrailingCommentRanges(node.getSourceFile().text, node.pos);
  return (comments?.at(-1)?.end ?? node.pos) - node.pos;
}

/** Whether replacing a stretch of a node's file would lose a comment. */
export function hasComment(node: ts.Node, start = node.getStart(), end = node.end): boolean {
  return /\/[/*]/.test(node.getSourceFile().text.slice(start, end));
}

export function quoteOf(file: ts.SourceFile): string {
  return file.statements.find(ts.isImportDeclaration)?.moduleSpecifier.getText().charAt(0) ?? "'";
}
