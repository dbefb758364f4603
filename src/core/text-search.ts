import ts from 'typescript';

/**
 * The innermost nodes at the places where a word stands in some code. Searching the text is much
 * faster than walking the tree, but it only pre-filters: a match in a comment gives the token after
 * it, so callers test each node. For a keyword such as `new` the node is the one that it starts.
 */
export function nodesAtWord(root: ts.Node, word: string): ts.Node[] {
  const text = root.getSourceFile().text.slice(root.pos, root.end);
  const nodes = new Set<ts.Node>();
  for (let at = word ? text.indexOf(word) : -1; at !== -1; at = text.indexOf(word, at + 1)) {
    const isWholeWord = !/\w/.test(text.charAt(at - 1) + text.charAt(at + word.length));
    if (isWholeWord) nodes.add(nodeAt(root, root.pos + at));
  }
  return [...nodes];
}

/** The same for the matches of a global pattern in a file. */
export function nodesAtMatches(file: ts.SourceFile, pattern: RegExp): ts.Node[] {
  return [...new Set([...file.text.matchAll(pattern)].map(({ index }) => nodeAt(file, index)))];
}

function nodeAt(root: ts.Node, position: number): ts.Node {
  const holding = (node: ts.Node): ts.Node | undefined =>
    node.pos <= position && position < node.end ? node : undefined;
  const holdingAmong = (nodes: readonly ts.Node[]): ts.Node | undefined => {
    const node = firstEndingAfter(nodes, position);
    return node && holding(node);
  };
  let node = root;
  for (let child: ts.Node | undefined = root; child;) {
    node = child;
    child = ts.forEachChild(node, holding, holdingAmong);
  }
  return node;
}

/** A binary search, since a file or a class can have thousands of children. */
function firstEndingAfter(nodes: readonly ts.Node[], position: number): ts.Node | undefined {
  let [low, high] = [0, nodes.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (position < (nodes[middle]?.end ?? 0)) high = middle;
    else low = middle + 1;
  }
  return nodes[low];
}
