import type { Library } from '../description/library.js';

export const customElements: readonly Library[] = [
  {
    name: 'Custom elements',
    packages: {},
    platformBase: 'HTMLElement',
    families: [],
    hooks: {
      names: [
        'connectedCallback',
        'disconnectedCallback',
        'adoptedCallback',
        'attributeChangedCallback',
        'connectedMoveCallback',
        'formAssociatedCallback',
        'formDisabledCallback',
        'formResetCallback',
        'formStateRestoreCallback',
      ],
      readFromPrototype: true,
      teardown: ['disconnectedCallback'],
      lists: { observedAttributes: 'attributeChangedCallback' },
    },
  },
];
