import { Window } from 'happy-dom';

// Lit and Angular look for the DOM when they load, so this module is imported before them.
const window = new Window();
for (const name of [
  'window',
  'document',
  'customElements',
  'Document',
  'Element',
  'Event',
  'HTMLElement',
  'Node',
]) {
  globalThis[name] = window[name];
}

let elements = 0;

export function newTag() {
  return `x-subject-${++elements}`;
}

/** Registers an element class and puts an instance of it in the document. */
export function connect(Class) {
  const tag = newTag();
  customElements.define(tag, Class);
  return document.body.appendChild(document.createElement(tag));
}
