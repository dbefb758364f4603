import 'reflect-metadata';
import * as nest from '@nestjs/mongoose';
import * as goose from '@typegoose/typegoose';
import { nestjsMongoose } from '../../src/libraries/data/nestjs-mongoose.js';
import { typegoose } from '../../src/libraries/data/typegoose.js';
import { classRig, fieldRig, newClass, onClass, onField, tagIf, tagsIn } from './inheritance.js';
import { descriptionFor, functionsOf, testLibrary, those } from './probe.js';

const SAMPLES = { select: false, required: true, immutable: true, validate: () => true };

/** `schemaOf` builds a class's Mongoose schema, and `create` makes a class that can have one. */
function pathProbe(exports, schemaOf, create) {
  return async (name, { vitalOptions }) => {
    const path = (options?) => exports[name]({ type: String, ...options });
    const pathOf = (Class) => schemaOf(Class).path('m');
    const subject = fieldRig(
      (tag) => path({ default: tag }),
      (Class) => tagsIn(pathOf(Class)?.defaultValue),
      create,
    );
    const bare = pathOf(onField(create(), path()));
    /** Whether a required path lets a new document through that is given no value. */
    const accepts = (options) => {
      const schema = schemaOf(onField(create(), path({ required: true, ...options })));
      return !new goose.mongoose.Document({}, schema).validateSync();
    };
    return {
      effect: await subject.effect('own-class'),
      repeat: await subject.repeat(),
      vitalOptions: await those(vitalOptions, (option) => {
        const Base = onField(create(), path({ [option]: SAMPLES[option] }));
        const [kept, repeated] = [create(Base), onField(create(Base), path())].map(pathOf);
        return (
          kept.options[option] === SAMPLES[option] && repeated.options[option] !== SAMPLES[option]
        );
      }),
      presence: accepts({ default: 'a' }) &&
        !accepts({}) && { required: 'required', fallback: 'default' },
      defaults: {
        select: bare.selected !== false,
        required: !!bare.isRequired,
        immutable: !!bare.$immutable,
      },
    };
  };
}

const marker = () => {};
const hasHook = (hooks) => hooks.get('save')?.some(({ fn }) => fn === marker);

/** For each setting: the decorator's arguments, and where the schema shows it. */
const SETTINGS = {
  modelOptions: [[{ schemaOptions: { collection: 'a' } }], (schema) => schema.get('collection')],
  index: [[{ m: 1 }], (schema) => schema.indexes().length > 0],
  searchIndex: [[{ definition: {} }], (schema) => schema._searchIndexes.length > 0],
  plugin: [[marker], (schema) => schema.plugins.some(({ fn }) => fn === marker)],
  queryMethod: [[marker], (schema) => schema.query.marker],
  pre: [['save', marker], (schema) => hasHook(schema.s.hooks._pres)],
  post: [['save', marker], (schema) => hasHook(schema.s.hooks._posts)],
};

async function setting(name) {
  const original = Object.keys(SETTINGS).find((each) => goose[each] === goose[name]);
  const [args, isShown] = SETTINGS[original];
  const subject = classRig(
    () => goose[name](...args),
    (Class) => tagIf(isShown(goose.buildSchema(Class))),
  );
  return { effect: await subject.effect('own-class') };
}

// Each decorator is also exported with a capital letter.
const capitalised = functionsOf(goose, /^[A-Z]/).map((name) => goose[name]);

testLibrary(
  descriptionFor(typegoose, {}),
  Object.keys(goose).filter((name) => capitalised.includes(goose[name])),
  {
    Properties: { member: pathProbe(goose, goose.buildSchema, newClass) },
    'Schema settings': { class: setting },
  },
);

const nestSchemaOf = (Class) => nest.SchemaFactory.createForClass(Class);

// Only the last class gets @Schema, so these also show that a base needs none.
const asSchema = (Class) => nestSchemaOf(onClass(Class, nest.Schema()));

// The two that inject are NestJS's own @Inject, which their code shows.
testLibrary(descriptionFor(nestjsMongoose, {}), functionsOf(nest, /^(?!Inject)[A-Z]/), {
  Properties: { member: pathProbe(nest, asSchema, newClass) },
  Virtuals: {
    async member() {
      const subject = fieldRig(
        () => nest.Virtual({ get: marker }),
        (Class) => tagIf(asSchema(Class).virtuals.m),
      );
      return { effect: await subject.effect('own-class') };
    },
  },
  Schemas: {
    async class() {
      const withOwnPath = (Parent) => {
        const Class = newClass(Parent);
        nest.Prop({ type: String })(Class.prototype, Class.name);
        return Class;
      };
      const read = (Class) => tagIf(nestSchemaOf(Class).path(Class.name));
      return { effect: await classRig(() => nest.Schema(), read, withOwnPath).effect('own-class') };
    },
  },
});
