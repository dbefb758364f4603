import * as ts from './compiler.js';
import { isReference } from './syntax.js';

/* Finds a name in the text first and in the tree after, which is far cheaper than a walk. */

/** The positions at which a word stands on its own in a node's text. */
export function positionsOf(root: ts.Node, word: string): number[] {
  const text = root.getSourceFile().text.slice(root.pos, root.end);
  const positions: number[] = [];
  for (let at = word ? text.indexOf(word) : -1; at !== -1; at = text.indexOf(word, at + 1)) {
    const isWhole = !/\w/.test(text.charAt(at - 1) + text.charAt(at + word.length));
    if (isWhole) positions.push(root.pos + at);
  }
  return positions;
}

/** The innermost node at a position. A comment belongs to the token after it. */
export function tokenAt(root: ts.Node, position: number): ts.Node {
  const holding = (node: ts.Node | undefined): ts.Node | undefined =>
    node && node.pos <= position && position < node.end ? node : undefined;
  const inList = (nodes: ts.NodeArray<ts.Node>): ts.Node | undefined => {
    if (position < nodes.pos || position >= nodes.end) return undefined;
    let low = 0;
    for (let high = nodes.length - 1; low < high;) {
      const middle = (low + high) >> 1;
      if (position < (nodes[middle]?.end ?? 0)) high = middle;
      else low = middle + 1;
    }
    return holding(nodes[low]);
  };
  let node = root;
  for (let child: ts.Node | undefined = node; child; child = ts.forEachChild(node, holding, inList))
    node = child;
  return node;
}

/** The identifiers in some code that stand for a variable of a name, in source order. */
export function referencesIn(root: ts.Node, name: string): ts.Identifier[] {
  const tokens = new Set(positionsOf(root, name).map((position) => tokenAt(root, position)));
  return [...tokens].filter(isReference).filter(({ text }) => text === name);
}

/** Searching a text is far cheaper than indexing all of it, until this many names have been asked for. */
const SEARCHES_BEFORE_INDEX = 100;

/** Counts the searches of one text, so that their cost stays linear in its size. */
export class SearchAllowance {
  #left = SEARCHES_BEFORE_INDEX;

  spend(): boolean {
    return this.#left-- > 0;
  }
}
