import 'reflect-metadata';
import { OmitType } from '@nestjs/mapped-types';
import * as transformer from 'class-transformer';
import { classTransformer } from '../../src/libraries/data/class-transformer.js';
import { classRig, fieldRig, methodRig, newClass, onClass, onField, tagIf } from './inheritance.js';
import { descriptionFor, functionsOf, testLibrary } from './probe.js';

const { Exclude, Expose, Transform, Type, instanceToPlain, plainToInstance } = transformer;

const TYPES = { a: newClass(), b: newClass() };
const plain = (Class, options?) => instanceToPlain(Object.assign(new Class(), { m: 1 }), options);

/** For each option of `Expose`: a value, and transform options under which it hides the field. */
const HIDING = {
  groups: [['admin'], {}],
  since: [2, { version: 1 }],
  until: [2, { version: 3 }],
};

async function strategy(name) {
  // With no options, a field of an undecorated class is exposed, so `Expose` shows only against these.
  const options = name === 'Expose' ? { strategy: 'excludeAll' } : {};
  const works = (Class) => 'm' in plain(Class, options) === (name === 'Expose');
  const Base = onClass(newClass(), transformer[name]());
  return {
    effect: await classRig(
      () => transformer[name](),
      (Class) => tagIf(works(Class)),
    ).effect('own-class'),
    neededByCopies: name === 'Exclude' && !works(newClass(OmitType(Base, []))),
  };
}

testLibrary(
  descriptionFor(classTransformer, {}),
  functionsOf(transformer, /^[A-Z]/).filter((name) => name !== 'ClassTransformer'),
  {
    'Nested types': {
      async member() {
        const subject = fieldRig(
          (tag) => Type(() => TYPES[tag]),
          (Class) =>
            Object.keys(TYPES).filter(
              (tag) => plainToInstance(Class, { m: {} }).m instanceof TYPES[tag],
            ),
        );
        return {
          effect: await subject.effect(),
          repeat: await subject.repeat(),
          single: await subject.single(),
          claims: (await subject.run(['b'])).includes('b') && 'type',
        };
      },
    },
    Transforms: {
      async member() {
        const subject = fieldRig(
          (tag) => Transform(({ value }) => [...value, tag]),
          (Class) => plainToInstance(Class, { m: [] }).m,
        );
        const nameOfInput = (given) => Object.keys(given).find((key) => given[key] === 'input');
        return {
          converts: plainToInstance(onField(newClass(), Transform(nameOfInput)), { m: 'input' }).m,
          effect: await subject.effect(),
          repeat: await subject.again(),
          single: await subject.single(),
        };
      },
    },
    Exposure: {
      class: strategy,
      async member(_, { vitalOptions }) {
        const subject = fieldRig(
          (name) => Expose({ name }),
          (Class) => Object.keys(plain(Class)).filter((key) => key !== 'm'),
        );
        return {
          effect: await subject.effect(),
          repeat: await subject.repeat(),
          single: await subject.single(),
          vitalOptions: vitalOptions.filter((option) => {
            const [value, options] = HIDING[option];
            const Base = onField(newClass(), Expose({ [option]: value }));
            return (
              !('m' in plain(Base, options)) &&
              'm' in plain(onField(newClass(Base), Expose()), options)
            );
          }),
        };
      },
    },
    Exclusion: {
      class: strategy,
      async member(_, { overrules }) {
        const subject = fieldRig(
          (tag) => Exclude(tag === 'a' ? { toPlainOnly: true } : { toClassOnly: true }),
          (Class) => [
            ...tagIf(!('m' in plain(Class))),
            ...('m' in plainToInstance(Class, { m: 1 }) ? [] : ['b']),
          ],
        );
        const Exposed = onField(newClass(onField(newClass(), Exclude())), transformer[overrules]());
        return {
          effect: await subject.effect(),
          repeat: await subject.repeat(),
          overrules: !('m' in plain(Exposed)) && overrules,
        };
      },
    },
    'Result transforms': {
      async member(name) {
        const result = { m: 1 };
        const args = name === 'TransformPlainToInstance' ? [TYPES.a] : [];
        const subject = methodRig(
          () => transformer[name](...args),
          () => result,
          (Class) => tagIf(new Class().m() !== result),
        );
        return { effect: await subject.effect() };
      },
    },
  },
);
