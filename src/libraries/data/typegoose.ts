import type { Description } from '../description/description.js';
import type { Library } from '../description/library.js';

/** A path of a Mongoose schema. A subclass that declares it again replaces all of its options. */
export const schemaPath: Description = {
  effect: 'registers',
  slot: 'path',
  repeat: 'replaces',
  vitalOptions: ['select', 'required', 'immutable', 'validate'],
  presence: { required: 'required', fallback: 'default' },
  defaults: { select: true, required: false, immutable: false },
  consequence: 'the value is never stored',
};

export const typegoose: readonly Library[] = [
  {
    name: 'Typegoose',
    packages: { '@typegoose/typegoose': '13' },
    families: [
      { title: 'Properties', names: ['prop', 'Prop'], member: schemaPath },
      {
        title: 'Schema settings',
        names: [
          ...['modelOptions', 'index', 'searchIndex', 'plugin', 'queryMethod', 'pre', 'post'],
          ...['ModelOptions', 'Index', 'SearchIndex', 'Plugins', 'QueryMethod', 'Pre', 'Post'],
        ],
        class: { effect: 'registers' },
      },
    ],
  },
];
