import ts from 'typescript';

export function nodesIn(root) {
  const nodes = [];
  const visit = (node) => {
    nodes.push(node);
    ts.forEachChild(node, visit);
  };
  visit(root);
  return nodes;
}

export const insert = (file, start, text) => ({ file, start, end: start, text });
export const replace = (file, node, text) => ({
  file,
  start: node.getStart(),
  end: node.end,
  text,
});

/** The files after some edits. An insertion comes before a replacement at the same place. */
export function applyEdits(files, edits) {
  const edited = { ...files };
  for (const { file, start, end, text } of edits.toSorted(
    (a, b) => b.start - a.start || b.end - a.end,
  )) {
    const before = edited[file] ?? '';
    edited[file] = before.slice(0, start) + text + before.slice(end);
  }
  return edited;
}

/** Leaves out the edits inside code that another edit replaces as a whole. */
export function withoutOverlaps(edits) {
  const covers = (outer, inner) =>
    outer.isMove &&
    outer !== inner &&
    outer.file === inner.file &&
    outer.start <= inner.start &&
    inner.end <= outer.end;
  return edits.filter((edit) => !edits.some((other) => covers(other, edit)));
}
