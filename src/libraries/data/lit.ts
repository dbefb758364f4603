import type { Description } from '../description/description.js';
import type { Library } from '../description/library.js';

function litVersion(packages: Library['packages'], reactive: Partial<Description>): Library {
  return {
    name: 'Lit',
    packages,
    accessors: { staticMember: 'properties', optOut: 'noAccessor' },
    hooks: {
      names: [
        'connectedCallback',
        'disconnectedCallback',
        'attributeChangedCallback',
        'willUpdate',
        'update',
        'firstUpdated',
        'updated',
      ],
      frameworkWorks: [
        'connectedCallback',
        'disconnectedCallback',
        'attributeChangedCallback',
        'update',
      ],
      teardown: ['disconnectedCallback'],
      followedBy: { firstUpdated: 'updated' },
      view: { method: 'render' },
      notBelow: ['Directive'],
    },
    families: [
      {
        title: 'Reactive properties',
        names: ['property', 'state'],
        member: {
          effect: 'installs-accessor',
          slot: 'reactive',
          repeat: 'replaces',
          vitalOptions: ['type', 'converter', 'reflect', 'attribute'],
          defaults: { reflect: false, attribute: true },
          switches: { attribute: ['type', 'converter', 'reflect'] },
          usualValues: { type: ['String'] },
          alternatives: ['requestUpdate'],
          consequence: 'writes no longer render',
          ...reactive,
        },
        details: { state: { defaults: { reflect: false, attribute: false } } },
      },
      {
        title: 'Queries',
        names: ['query', 'queryAll', 'queryAsync', 'queryAssignedElements', 'queryAssignedNodes'],
        member: {
          effect: 'installs-accessor',
          slot: 'query',
          repeat: 'replaces',
          getterOnly: true,
          consequence: 'the query never runs',
        },
      },
      {
        title: 'Listener options',
        names: ['eventOptions'],
        member: { effect: 'marks', consequence: 'the listener is added without its options' },
      },
      {
        title: 'Element registration',
        names: ['customElement'],
        class: {
          effect: 'own-class',
          neededWhen: [['concrete', 'constructed', 'never-passed']],
          consequence: 'it is constructed but never registered',
        },
      },
    ],
  };
}

export const lit: readonly Library[] = [
  litVersion({ lit: '3', 'lit-element': '4', '@lit/reactive-element': '2' }, {}),
  litVersion(
    { lit: '2', 'lit-element': '3', '@lit/reactive-element': '1' },
    { skipsOwnAccessor: true },
  ),
];
