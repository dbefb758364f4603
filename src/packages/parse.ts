import * as ts from '../core/compiler.js';
import { tokenAt } from '../core/search.js';
import { blocksIn, withBlanks } from './blocks.js';

/**
 * The tree of a file, or nothing when it is malformed. Most of a package's file is the bodies of
 * functions, of which the rules read a few, so each is parsed when it is first asked for.
 */
export function parseFile(fileName: string, text: string): ts.SourceFile | undefined {
  // Comments are much of the work, and only the plugin's own tags are of interest.
  const hasTags = /@(decoratorUsage|mustCallSuper)/.test(text);
  return (hasTags ? undefined : parseLazily(fileName, text)) ?? parseWhole(fileName, text, hasTags);
}

function parseWhole(fileName: string, text: string, hasTags = false): ts.SourceFile | undefined {
  const file = treeOf(fileName, text, hasTags);
  return adopt(file, 0) ? file : undefined;
}

/** Nothing when the parser does not confirm each block that the indentation suggests. */
function parseLazily(fileName: string, text: string): ts.SourceFile | undefined {
  const ranges = blocksIn(text);
  const file = ranges.length > 0 ? parseWhole(fileName, withBlanks(text, ranges)) : undefined;
  if (!file) return undefined;
  for (const { pos, end } of ranges) {
    const block = tokenAt(file, pos);
    if (!ts.isBlock(block) || block.end !== end) return undefined;
    const none = block.statements;
    let statements: ts.NodeArray<ts.Statement> | undefined;
    Object.defineProperty(block, 'statements', {
      get: () => (statements ??= statementsOf(block, pos) ?? none),
    });
  }
  return Object.assign(file, { text });
}

/** Makes a block of any function or statement valid on its own. */
const HEAD = 'async function*_()';

/** Nothing when the block is malformed. It then counts as empty, about which no rule has a word. */
function statementsOf(block: ts.Block, start: number): ts.NodeArray<ts.Statement> | undefined {
  const { fileName, text } = block.getSourceFile();
  try {
    const file = treeOf(fileName, HEAD + text.slice(start, block.end), false);
    const [code, ...rest] = adopt(file, start - HEAD.length) ? file.statements : [];
    const body =
      code && ts.isFunctionDeclaration(code) && rest.length === 0 ? code.body : undefined;
    for (const each of body?.statements ?? []) Object.assign(each, { parent: block });
    return body?.statements;
  } catch {
    // It nests too deeply for the parser.
    return undefined;
  }
}

function treeOf(fileName: string, text: string, hasTags: boolean): ts.SourceFile {
  const options: ts.CreateSourceFileOptions = {
    languageVersion: ts.ScriptTarget.Latest,
    jsDocParsingMode: hasTags ? ts.JSDocParsingMode.ParseAll : ts.JSDocParsingMode.ParseNone,
  };
  return ts.createSourceFile(fileName, text, options, hasTags);
}

/** Gives all below a node their parents, and moves them by an offset. Tells whether they are sound. */
function adopt(root: ts.Node, offset: number): boolean {
  const pending: ts.Node[] = [];
  let parent: ts.Node | undefined = root;
  let isSound = true;
  const move = (range: ts.TextRange): void => {
    range.pos += offset;
    range.end += offset;
  };
  const onNode = (child: ts.TextRange & { parent?: ts.Node }): void => {
    move(child);
    child.parent = parent;
    pending.push(child as ts.Node);
  };
  const onList = (children: ts.NodeArray<ts.Node>): void => {
    move(children);
    children.forEach(onNode);
  };
  for (; parent; parent = pending.pop()) {
    if (parent.flags & ts.NodeFlags.ThisNodeHasError) isSound = false;
    ts.forEachChild(parent, onNode, onList);
  }
  return isSound;
}
