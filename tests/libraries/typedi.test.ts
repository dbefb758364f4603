import 'reflect-metadata';
import { Container, Service } from 'typedi';
import { typedi } from '../../src/libraries/data/typedi.js';
import { classRig, tagIf } from './inheritance.js';
import { descriptionFor, testLibrary, unless } from './probe.js';

const read = async (Class) =>
  tagIf(await unless(/was not found/, () => Container.get(Class) instanceof Class));

// What the other decorators do is read from their code.
testLibrary(descriptionFor(typedi, {}), ['Service'], {
  Services: {
    class: async () => ({ effect: await classRig(() => Service(), read).effect('own-class') }),
  },
});
