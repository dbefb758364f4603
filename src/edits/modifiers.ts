import ts from 'typescript';
import { insert, remove, type Edit } from './text.js';

/** The order that the compiler demands. */
const ORDER = [
  'public',
  'protected',
  'private',
  'declare',
  'static',
  'abstract',
  'override',
  'readonly',
  'async',
  'accessor',
];

export function modifiersOf(node: ts.Node): readonly ts.Modifier[] {
  return (ts.canHaveModifiers(node) ? ts.getModifiers(node) : undefined) ?? [];
}

/** The first token after a declaration's decorators and modifiers. */
export function headOf(node: ts.Node): ts.Node {
  const after = ts.canHaveModifiers(node) ? (node.modifiers?.end ?? node.pos) : node.pos;
  return node.getChildren().find((child) => child.end > after && !ts.isJSDoc(child)) ?? node;
}

export function addModifier(node: ts.Node, modifier: string): Edit {
  const next = modifiersOf(node).find(
    (each) => ORDER.indexOf(each.getText()) > ORDER.indexOf(modifier),
  );
  const start = (next ?? headOf(node)).getStart();
  // `static[key]` and `static*items` need no space, but a word between them does.
  const gap = /[\w$]/.test(node.getSourceFile().text.charAt(start - 1)) ? ' ' : '';
  return insert(start, `${gap}${modifier} `);
}

export function removeModifiers(node: ts.Node, ...names: string[]): Edit[] {
  return modifiersOf(node)
    .filter((each) => names.includes(each.getText()))
    .map(remove);
}

/** The modifiers of a declaration, as the start of another one. */
export function modifierText(node: ts.Node, ...without: string[]): string {
  return modifiersOf(node)
    .map((each) => each.getText())
    .filter((text) => !without.includes(text))
    .map((text) => `${text} `)
    .join('');
}
